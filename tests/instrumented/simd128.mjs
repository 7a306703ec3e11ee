// Usage: node simd128.mjs MODULE
//
// The four lanes of a module that is built with SIMD128 give the answers of its single lane.
import assert from "node:assert/strict";
import { load } from "./module.mjs";

const [MULTIPLICITY, FUNCTION, H_VECTOR, BETTI_NUMBERS, EXCITED_DIAGRAMS, POLYNOMIAL] = [1, 3, 4, 8, 9, 10];
const prepare = load(process.argv[2]);
const band = (count, width, step) => Array.from({ length: count }, (_, i) => [step * i + 1, step * i + 1 + width]);

// The fastest workspace has room for the whole matrix in each lane, so its size shows that there are four.
assert.ok(prepare(band(100, 200, 2), FUNCTION, 200n).fastest > 4 * 4 * 100 * 100);

const cases = [1, 2, 3, 5, 9, 14, 20, 31, 64].flatMap((count) =>
    [3, 13, 70, ...(count < 10 ? [900, 9000] : [])].map((width) => band(count, width, 2 + Math.floor(width / 20))),
);
let compared = 0;
for (const rows of cases) {
    const series = rows.length * rows[0][1] < 300 ? [H_VECTOR, BETTI_NUMBERS, POLYNOMIAL] : [];
    for (const quantity of [MULTIPLICITY, FUNCTION, EXCITED_DIAGRAMS, ...series]) {
        const { run, limbs } = prepare(rows, quantity, BigInt(rows[0][1]));
        const [one, four] = [1, 4].map((lanes) => (limbs.fill(lanes), run(lanes), limbs.slice()));
        assert.deepEqual(four, one);
        compared++;
    }
}
console.log(`SIMD128: ${compared} answers are those of one lane.`);
