// Usage: node batch.mjs COMMAND...
//
// Gives the vectors to `ladder batch`, with Windows's line ends, and compares its answers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { vectors } from "./vectors.mjs";

const [program, ...words] = process.argv.slice(2);
const compared = ({ analytic_spread, multiplicity }) => ({ analytic_spread, multiplicity });

for (const copies of new Set(vectors.map((vector) => vector.copies))) {
  const batch = vectors.filter((vector) => vector.copies === copies);
  const input = batch.map(({ rows }) => `${rows.map((row) => `[${row}]`).join(" ")}\r\n`).join("");
  const output = execFileSync(program, [...words, "batch", "-r", String(copies)], { input, encoding: "utf8", maxBuffer: Infinity });
  const answers = output.trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(answers.map(compared), batch.map(compared));
}
