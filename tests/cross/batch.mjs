// Usage: node batch.mjs COMMAND...
//
// Gives the vectors to `ladder batch`, with Windows's line ends, and compares its answers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { vectors } from "./vectors.mjs";

const [program, ...words] = process.argv.slice(2);
const input = vectors.map(({ rows, copies }) => `${JSON.stringify({ rows, copies })}\r\n`).join("");
const output = execFileSync(program, [...words, "batch"], { input, encoding: "utf8", maxBuffer: Infinity });
const answers = output.trim().split("\n").map((line) => JSON.parse(line));

const compared = ({ analytic_spread, multiplicity }) => ({ analytic_spread, multiplicity });
assert.deepEqual(answers.map(compared), vectors.map(compared));
