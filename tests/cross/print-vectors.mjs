// Prints the vectors as the numbers that vectors.c reads.
import { vectors } from "./vectors.mjs";

const counted = (list) => [list.length, ...list.flat()];

console.log(vectors.length);
for (const { rows, copies, analytic_spread, multiplicity, h_vector = [] } of vectors) {
  console.log([...counted(rows), copies, analytic_spread, multiplicity, ...counted(h_vector)].join(" "));
}
