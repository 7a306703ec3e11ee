// Usage: node wasm.mjs MODULE ROWS
//
// Prints the seconds of the quickest of several multiplicities in WebAssembly, and then the value in hexadecimal.
import { load } from "../tests/instrumented/module.mjs";

const MULTIPLICITY = 1;
const { run, limbs } = load(process.argv[2])(JSON.parse(process.argv[3]), MULTIPLICITY);
let best = Infinity;
// The engine compiles the hot functions again in the background, which takes a moment.
for (const end = performance.now() + 2000; performance.now() < end; ) {
    const start = performance.now();
    run(0);
    best = Math.min(best, performance.now() - start);
}
console.log(best / 1000, limbs.reduceRight((high, limb) => high + limb.toString(16).padStart(8, "0"), ""));
