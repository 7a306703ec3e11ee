// The pictures and formulas show what the paper and the classical results say.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, link, press, type, unfold, value, values, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

test("the construction takes the steps of the paper's example", async (t) => {
  const page = await visit(browser, t, link("[1,5] [3,6] [4,9]", 2));
  const sets = ["1, 3, 4", "2, 3", "1, 2, 3", "1, 2, 3", "1, 3"];
  const tuples = ["1, 3, 4, 1", "2, 3, 5, 2", "2, 4, 6, 2", "3, 5, 7, 2", "4, 6, 8, 2", "5, 6, 9, 2"];
  for (const [k, set] of sets.entries()) {
    if (k > 0) await press(page, "Next step");
    await page.getByText(`P${k + 1} = {${set}} takes (${tuples[k]}) to (${tuples[k + 1]}).`).waitFor();
    assert.equal(await page.locator('#construction [data-ink="excited"]').count(), set.match(/[123]/g).length);
  }
  assert.ok(await page.getByRole("button", { name: "Next step" }).isDisabled());
});

test("the paper's example has three different excited diagrams", async (t) => {
  const [page, seen] = [await visit(browser, t), new Set()];
  await unfold(page, "Excited diagrams");
  assert.equal(await value(page, "excited_diagrams"), "3");
  for (const number of [1, 2, 3]) {
    if (number > 1) await press(page, "Next diagram");
    await page.getByText(`Diagram ${number}.`).waitFor();
    seen.add(await page.locator('#diagram [data-ink="excited"]').getAttribute("d"));
  }
  assert.equal(seen.size, 3);
  assert.ok(await page.getByRole("button", { name: "Next diagram" }).isDisabled());
});

test("the random tableaux are the two of a square, for any r", async (t) => {
  const [page, seen] = [await visit(browser, t, link("2,2/", 3)), new Set()];
  await unfold(page, "A random tableau");
  for (let draw = 0; draw < 60 && seen.size < 2; draw++) {
    await press(page, "Draw another");
    await values(page);
    seen.add((await page.locator("#tableau text").allTextContents()).join(""));
  }
  assert.deepEqual([...seen].sort(), ["1234", "1324"]);
});

test("Gr(2,4) has its known polynomial, Betti table and equations", async (t) => {
  const page = await visit(browser, t, link("Gr(2,4)"));
  await unfold(page, "Hilbert polynomial", "Betti table", "Equations of F(M)", "Rees algebra");
  // A quadric in P⁵ has (k + 1)(k + 2)²(k + 3)/12, and Eagon and Northcott give the Betti numbers.
  assert.equal(await value(page, "hilbert_polynomial"), '["1","7/3","23/12","2/3","1/12"]');
  await page.locator("#rees li").nth(7).waitFor();
  await values(page);
  assert.equal(await page.locator("#polynomial .formula").textContent(), "P(k) = 1/12k4 + 2/3k3 + 23/12k2 + 7/3k + 1");
  assert.deepEqual(await page.locator("#betti tr").allTextContents(), ["0123", "total1683", "01···", "1·683"]);
  assert.deepEqual(await page.locator("#fiber li").allTextContents(), ["T1,4;1T2,3;1 − T1,3;1T2,4;1 + T1,2;1T3,4;1"]);
  await type(page, "1x2");
  await values(page);
  assert.deepEqual(await page.locator("#rees li").allTextContents(), ["x1,1T2;1 − x1,2T1;1"]);
  assert.match(await page.locator("#fiber").textContent(), /There are none/);
});

test("a long minor is shortened only where the reader can fill it in", async (t) => {
  // Each of the two minors has the columns of the first thirteen rows, and one of the last row's two.
  const rows = [1, 2, 3, 4, 5, 6, 9, 11, 13, 15, 17, 19, 20].map((column) => [column, column]);
  const page = await visit(browser, t, link(JSON.stringify([...rows, [30, 31]])));
  await unfold(page, "Rees algebra");
  const terms = (await page.locator("#rees li").textContent()).split(/ [+−] /);
  assert.deepEqual(terms, ["x14,30T1,2,…,6,9,11,…,19,20,31;1", "x14,31T1,2,…,6,9,11,…,19,20,30;1"]);
});
