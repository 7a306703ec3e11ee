// Usage: node build.js MODULE PAGE
//
// Puts the markup, the styles, the fonts, the scripts and the WebAssembly module into one file.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { licences } from "./licences.js";

const [module, output] = process.argv.slice(2);
if (!module || !output) throw new Error("expected a module and the page to write");

/** @type {(path: string) => string} */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
/** @type {(path: string) => string} */
const read = (path) => readFileSync(here(path), "utf8");
/** @type {(text: string) => string} */
const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** @type {(entry: string, options: import("esbuild").BuildOptions) => string} */
function bundle(entry, options) {
  const common = { bundle: true, minify: true, target: "es2022" };
  const { outputFiles } = buildSync({ ...options, ...common, entryPoints: [here(entry)], write: false });
  return outputFiles.map((file) => file.text).join("");
}

const worker = bundle("page/engine/worker.ts", { alias: { "ladder-web": resolve(dirname(module), "ladder_web.js") } });
const packed = gzipSync(readFileSync(module), { level: 9 }).toString("base64");
const script = bundle("page/main.ts", {
  define: { WORKER_SCRIPT: JSON.stringify(worker), PACKED_MODULE: JSON.stringify(packed) },
});
const style = bundle("page/styles/index.css", { loader: { ".woff2": "dataurl" } });

// Only this script and this style can run, and nothing can be fetched. The workers inherit the policy.
const policy = [
  "default-src 'none'",
  `script-src ${hash(script)} 'wasm-unsafe-eval'`,
  `style-src ${hash(style)}`,
  "worker-src blob:",
  "connect-src 'none'",
  "font-src data:",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
];

/** @type {Record<string, string | undefined>} */
const parts = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`,
  style: `<style>${style}</style>`,
  script: `<script type="module">${script}</script>`,
  licences: `<!--\n${licences()}-->`,
  version: /^version = "(.*)"/m.exec(read("Cargo.toml"))?.[1],
};
const page = read("page/index.html").replace(/<!-- (\w+) -->/g, (_, name) => {
  const part = parts[name];
  if (part === undefined) throw new Error(`the page has no part named ${name}`);
  return part;
});
mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, page);
