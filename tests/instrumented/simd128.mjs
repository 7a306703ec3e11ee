// Usage: node simd128.mjs MODULE
//
// The four lanes of a module that is built with SIMD128 give the answers of its single lane. That has the least
// workspace where it is quick enough, so the methods that need more are checked too, with 32-bit addresses.
import assert from "node:assert/strict";
import { load } from "./module.mjs";

const [MULTIPLICITY, FUNCTION, H_VECTOR, BETTI_NUMBERS, EXCITED_DIAGRAMS, POLYNOMIAL] = [1, 3, 4, 8, 9, 10];
const prepare = load(process.argv[2]);
const band = (count, width, step) => Array.from({ length: count }, (_, i) => [step * i + 1, step * i + 1 + width]);

// The fastest workspace has room for the whole matrix in each lane, so its size shows that there are four.
assert.ok(prepare(band(100, 200, 2), FUNCTION, 200n).fastest > 4 * 4 * 100 * 100);

function binomial(a, b) {
    let product = a < 0 || b < 0 ? 0n : 1n;
    for (let k = 1; k <= Math.min(a, b); k++) product = (product * BigInt(Math.max(a, b) + k)) / BigInt(k);
    return product;
}

// Kreweras's determinant, by Bareiss's elimination.
function hilbertFunction(rows, degree) {
    let [matrix, before] = [rows.map(([, v], a) => rows.map(([u], b) => binomial(degree - a + b, v - u))), 1n];
    while (matrix.length > 1) {
        const [[pivot, ...top], ...below] = matrix;
        matrix = below.map(([left, ...line]) => line.map((entry, j) => (entry * pivot - left * top[j]) / before));
        before = pivot;
    }
    return matrix[0][0];
}

const cases = [1, 2, 3, 5, 9, 14, 20, 31, 64].flatMap((count) =>
    [3, 13, 70, ...(count < 10 ? [900, 9000] : [])].map((width) => band(count, width, 2 + Math.floor(width / 20))),
);
let compared = 0;
for (const rows of cases) {
    const series = rows.length * rows[0][1] < 300 ? [H_VECTOR, BETTI_NUMBERS, POLYNOMIAL] : [];
    for (const quantity of [MULTIPLICITY, FUNCTION, EXCITED_DIAGRAMS, ...series]) {
        const { run, least, limbs } = prepare(rows, quantity, BigInt(rows[0][1]));
        const bytes = { 1: rows.length * rows[0][1] < 20000 ? least : undefined };
        const [one, four] = [1, 4].map((lanes) => (limbs.fill(lanes), run(lanes, bytes[lanes]), limbs.slice()));
        assert.deepEqual(four, one);
        if (quantity === FUNCTION && rows.length < 9) {
            assert.equal(four.reduceRight((high, limb) => (high << 32n) + BigInt(limb), 0n), hilbertFunction(rows, rows[0][1]));
        }
        compared++;
    }
}
console.log(`SIMD128: ${compared} answers are those of one lane.`);
