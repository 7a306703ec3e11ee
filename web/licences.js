// Gathers the licences of all that the page holds: libladder, the font, and the crates in the module.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ name: string, version: string, license: string, source: string | null, manifest_path: string }} Crate */

const HERE = dirname(fileURLToPath(import.meta.url));
const TARGET = "wasm32-unknown-unknown";

/** @type {(...parts: string[]) => string} */
const read = (...parts) => readFileSync(join(...parts), "utf8");
/** @type {(command: string) => string} */
const cargo = (command) =>
  execFileSync("cargo", [...command.split(" "), "--locked"], { cwd: HERE, encoding: "utf8", maxBuffer: 1 << 26 });

/** @type {() => Crate[]} */
function linkedCrates() {
  const tree = cargo(`tree --target ${TARGET} --edges normal,no-proc-macro --prefix none`);
  const linked = new Set(tree.match(/^\S+ \S+/gm));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(cargo(`metadata --format-version 1 --filter-platform ${TARGET}`));
  return packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
}

/**
 * Names a crate. Where the Apache licence is not enough by itself, the crate's own notices follow.
 * @param {Crate} crate
 */
function notice({ name, version, license, manifest_path }) {
  const [heading, folder] = [`${name} ${version}: ${license}`, dirname(manifest_path)];
  if (license.split(/ OR |\//).includes("Apache-2.0") && !license.includes(" AND ")) return heading;
  const files = readdirSync(folder).filter((file) => /^LICEN[CS]E(?!-APACHE)/.test(file));
  if (files.length === 0) throw new Error(`the crate ${name} has no licence file`);
  return ["", heading, "", ...files.sort().map((file) => read(folder, file))].join("\n");
}

export function licences() {
  const text = [
    "libladder is under either of these two licences, and so is Rust's standard library.",
    read(HERE, "../LICENSE-MIT"),
    read(HERE, "../LICENSE-APACHE"),
    "The font STIX Two Text is under this licence.",
    read(HERE, "node_modules/@fontsource/stix-two-text/LICENSE"),
    "The WebAssembly module is built from these crates.",
    linkedCrates().map(notice).join("\n"),
  ].join("\n\n");
  if (/--!?>/.test(text)) throw new Error("a licence would end the comment that holds it");
  return text;
}
