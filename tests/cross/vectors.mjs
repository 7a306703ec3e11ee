// Every vector of tests/data that has a multiplicity.
import { readFileSync, readdirSync } from "node:fs";

const folder = new URL("../data/", import.meta.url);

export const vectors = readdirSync(folder)
  .filter((name) => name.endsWith(".jsonl"))
  .flatMap((name) => readFileSync(new URL(name, folder), "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line))
  .filter((vector) => ["rows", "copies", "analytic_spread", "multiplicity"].every((key) => key in vector));

if (vectors.length < 200) throw new Error(`only ${vectors.length} vectors were found`);
