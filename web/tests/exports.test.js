// What the page copies and saves.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { launch, link, press, unfold, values, vectors, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

async function copied(page, name) {
  await page.locator("#toast").evaluate((toast) => toast.replaceChildren());
  await press(page, name);
  await page.getByText("Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a long number shows its size and first digits, and is copied whole", async (t) => {
  const { multiplicity } = vectors("workloads").find(({ name }) => name === "generic-32x64");
  const page = await visit(browser, t, link("32x64"));
  const shown = await page.locator('[data-key="multiplicity"]').textContent();
  assert.equal(shown, `${multiplicity.slice(0, 12)}… (${multiplicity.length.toLocaleString("en")} digits)`);
  assert.equal(await copied(page, "Copy the multiplicity"), multiplicity);
});

test("the ladder is copied as JSON, LaTeX, a script and a link", async (t) => {
  const page = await visit(browser, t);
  await values(page);
  assert.deepEqual(JSON.parse(await copied(page, "Copy JSON")), vectors("batch-0.1.0")[0]);
  assert.ok((await copied(page, "Copy LaTeX")).includes("0 & 0 & x_{2,3} & x_{2,4} & x_{2,5} & x_{2,6} & 0 & 0 & 0"));
  assert.ok((await copied(page, "Copy Macaulay2 script")).includes("intervals = {(1,5), (3,6), (4,9)};\nr = 1;"));
  assert.equal(await copied(page, "Copy link"), page.url() + link("[1,5] [3,6] [4,9]"));
});

test("without the clipboard, the text is offered in a box", async (t) => {
  const page = await visit(browser, t);
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await press(page, "Copy the multiplicity");
  assert.equal(await page.getByRole("dialog").getByRole("textbox").inputValue(), "3762");
});

test("each picture is saved as an SVG file", async (t) => {
  const page = await visit(browser, t);
  await unfold(page, "The h-vector", "Excited diagrams", "A random tableau");
  for (const name of ["ladder", "skew shape", "construction", "excited diagram", "tableau", "h-vector"]) {
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, `Save SVG of the ${name}`)]);
    const file = readFileSync(await download.path(), "utf8");
    assert.match(
      file,
      /^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg".*<title>.*<path [^>]*fill="#.*<\/svg>$/s,
      name,
    );
    assert.doesNotMatch(file, /NaN|undefined/, name);
  }
});
