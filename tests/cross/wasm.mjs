// Usage: node wasm.mjs MODULE
//
// Runs the WebAssembly module on the vectors, and runs the program of docs/install.md.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { vectors } from "./vectors.mjs";

const QUANTITY_MULTIPLICITY = 1;
const QUANTITY_H_VECTOR = 4;
const ERROR_ZERO_COPIES = 15;

const module = new WebAssembly.Module(readFileSync(process.argv[2]));
assert.deepEqual(WebAssembly.Module.imports(module), []);
const functions = WebAssembly.Module.exports(module).filter(({ kind }) => kind === "function");
const declared = execFileSync("scripts/header-functions.sh", { encoding: "utf8" }).trim().split("\n");
assert.deepEqual(functions.map(({ name }) => name).sort(), declared.sort());

const ladder = new WebAssembly.Instance(module).exports;
const PAGE = 65536;
const rowsAt = ladder.memory.grow(1024) * PAGE;
const [outAt, limbsAt, workspaceAt] = [rowsAt + PAGE, rowsAt + 2 * PAGE, rowsAt + 64 * PAGE];
const memory = ladder.memory.buffer;
const workspace = [workspaceAt, memory.byteLength - workspaceAt];

function evaluate(fiber, quantity) {
  assert.equal(ladder.ladder_sizes(...fiber, quantity, 0n, outAt, ...workspace), 0);
  const [valueCount, limbCount] = Array.from(new BigUint64Array(memory, outAt, 2), Number);
  assert.ok(limbsAt + 4 * valueCount * limbCount <= workspaceAt);
  assert.equal(ladder.ladder_evaluate(...fiber, quantity, 0n, limbsAt, limbCount, valueCount, ...workspace), 0);
  return Array.from({ length: valueCount }, (_, index) => {
    const limbs = new Uint32Array(memory, limbsAt + 4 * index * limbCount, limbCount);
    return String(limbs.reduceRight((high, limb) => (high << 32n) + BigInt(limb), 0n));
  });
}

for (const { rows, copies, analytic_spread, multiplicity, h_vector } of vectors) {
  new Uint32Array(memory, rowsAt).set(rows.flat());
  const fiber = [rowsAt, rows.length, copies];
  assert.equal(ladder.ladder_invariants(...fiber, outAt, ...workspace), 0);
  assert.equal(new BigUint64Array(memory, outAt)[0], BigInt(analytic_spread));
  assert.deepEqual(evaluate(fiber, QUANTITY_MULTIPLICITY), [multiplicity]);
  if (h_vector) assert.deepEqual(evaluate(fiber, QUANTITY_H_VECTOR), h_vector);
}
assert.equal(ladder.ladder_invariants(rowsAt, 1, 0, outAt, ...workspace), ERROR_ZERO_COPIES);

const [, program] = readFileSync("docs/install.md", "utf8").match(/```js\n(.*?)```/s);
assert.equal(execFileSync(process.execPath, ["--input-type=module"], { input: program, encoding: "utf8" }), "48906\n");

console.log(`WebAssembly: the module has no imports, and ${vectors.length} vectors agree.`);
