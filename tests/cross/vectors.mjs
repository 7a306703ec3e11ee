// The vectors of tests/data that other systems computed, where they have a multiplicity.
import { readFileSync } from "node:fs";

export const vectors = ["macaulay2", "medium", "workloads"]
  .flatMap((name) => readFileSync(new URL(`../data/${name}.jsonl`, import.meta.url), "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line))
  .filter((vector) => "multiplicity" in vector);

if (vectors.length < 600) throw new Error(`only ${vectors.length} vectors were found`);
