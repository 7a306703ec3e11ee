// Links are kept for good. A case here may be added, but never changed or removed.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, link, type, value, values, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

const LINKS = [
  ["#ladder=%5B1%2C5%5D%20%5B3%2C6%5D%20%5B4%2C9%5D&r=2", "[[1,5],[3,6],[4,9]]", "2"],
  ["#r=3&ladder=1-5,3-6", "[[1,5],[3,6]]", "3"],
  ["#ladder=2%C3%974", "[[1,4],[1,4]]", "1"],
  ["#ladder=6,4,4/1,1&r=4294967295", "[[1,5],[3,6],[4,9]]", "4294967295"],
  ["#ladder=%5Cydiagram%7B1+2,2%7D&r=1", "[[1,3],[3,5]]", "1"],
  ["#ladder=a%20%26%20b%20%26%200%20%5C%5C%0A0%20%26%20c%20%26%20d&r=1", "[[1,2],[2,3]]", "1"],
  ["#ladder=4,2&r=1&as=shape", "[[1,3],[2,6]]", "1"],
  ["#ladder=%7B%22rows%22:[[1,2]],%22copies%22:5%7D", "[[1,2]]", "5"],
  ["#ladder=%7B%22rows%22:[[1,2]],%22copies%22:5%7D&r=2", "[[1,2]]", "5"],
];

const REFUSED = [
  ...["0", "-1", "2.5", "1e3", "two", "", "4294967296"].map((r) => [`#ladder=2x4&r=${r}`, /whole number from 1/]),
  ["#ladder=6,4,4&r=1", /Read as shape/],
  ["#ladder=2x4&as=tableau", /intervals, shape, matrix/],
  ["#ladder=2x4&r=2&r=3", /r= twice/],
  ["#ladder=a&b&0", /none of/],
  ["#ladder=2x4&copies=2", /none of/],
  ["#ladder=2x4%E2%88", /damaged/],
  ["#ladder=With%20three%20copies%0A2x4", /remark or the number of copies/],
  ["#r=2", /no ladder=/],
];

/** Loads the page anew, as a link from elsewhere does. */
async function follow(page, fragment) {
  const address = page.url().split("#")[0];
  await page.goto("about:blank");
  await page.goto(address + fragment);
  return values(page);
}

test("each link opens its ladder", async (t) => {
  const page = await visit(browser, t);
  for (const [fragment, ...expected] of LINKS) {
    const { rows, copies } = await follow(page, fragment);
    assert.deepEqual([rows, copies], expected, fragment);
  }
});

test("a link that would need a guess is an error, and the next edit works", async (t) => {
  const page = await visit(browser, t);
  for (const [fragment, message] of REFUSED) {
    assert.deepEqual(await follow(page, fragment), {}, fragment);
    assert.match(await page.getByRole("alert").textContent(), message);
  }
  await type(page, "2x5");
  assert.equal(await value(page, "multiplicity"), "5");
});

test("the address follows the edits, and the page follows the history", async (t) => {
  const page = await visit(browser, t);
  const text = "% 100% a&b=c #+\n(4,2)";
  await values(page);
  await type(page, text);
  await page.getByLabel("Copies r").fill("2");
  await page.getByLabel("Read as").selectOption("shape");
  const before = await values(page);
  assert.equal(before.multiplicity, "63");
  await page.waitForURL(/&r=2&as=shape$/);
  await page.reload();
  assert.deepEqual(await values(page), before);
  assert.equal(await page.getByLabel("The ladder as text").inputValue(), text);
  await page.getByRole("link", { name: "a Grassmannian" }).click();
  await page.locator('[data-key="multiplicity"][data-value="42"]').waitFor();
  await page.goBack();
  await page.locator('[data-key="multiplicity"][data-value="63"]').waitFor();
});

test("markup in a link stays text, in the box and in errors", async (t) => {
  const [page, markup] = [await visit(browser, t), "<u id=mine>x</u>"];
  for (const [fragment, place] of [
    [link(`Title ${markup}\n[1,2]`), "#text"],
    [link(`[1,2] ${markup}`), "#notices p samp"],
    [link("2x4", markup), undefined],
  ]) {
    await follow(page, fragment);
    assert.equal(await page.locator("#mine").count(), 0);
    if (!place) continue;
    assert.ok((await page.locator(place).evaluate((one) => one.value ?? one.textContent)).includes(markup), fragment);
  }
});
