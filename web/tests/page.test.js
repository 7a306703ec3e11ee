// The file is small and closed, and the page is accessible and fits its window.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { after, test } from "node:test";
import axe from "axe-core";
import { band, launch, link, PAGE, type, unfoldAll, values, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

test("the file is under 1 MB", () => {
  assert.ok(statSync(PAGE).size < 1_000_000);
});

test("the policy allows no connection, in the page or in a worker", async (t) => {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(PAGE.href);
  await values(page);
  // Without the policy this fetch would succeed, since its address holds its own answer.
  const attempt = () =>
    fetch("data:,").then(
      () => "fetched",
      () => "refused",
    );
  for (const scope of [page, page.workers()[0]]) assert.equal(await scope.evaluate(attempt), "refused");
});

async function check(page) {
  const { violations } = await page.evaluate(() => axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`),
    [],
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
}

for (const [colorScheme, width] of [
  ["light", 390],
  ["dark", 1280],
]) {
  test(`axe finds no fault and nothing overflows, in ${colorScheme} at ${width} pixels`, async (t) => {
    const page = await visit(browser, t, link("14x30", 2), { colorScheme, viewport: { width, height: 900 } });
    await page.evaluate(axe.source);
    await unfoldAll(page);
    await values(page);
    await check(page);
    await type(page, "[1,5] [3,?]");
    await values(page);
    await check(page);
    await page.goto(PAGE + link(band(400)));
    await page.reload();
    await page.evaluate(axe.source);
    await page.locator("#multiplicity progress").waitFor();
    await check(page);
  });
}
