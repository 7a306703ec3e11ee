// Long work can be stopped, never outlives its ladder, and fails clearly.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { band, launch, link, press, type, unfold, value, values, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

const shown = (page, key) => page.locator(`[data-key="${key}"]`).count();

/** Takes an action, and waits until a worker has ended. */
function endsWorker(page, action) {
  return Promise.all([Promise.any(page.workers().map((worker) => worker.waitForEvent("close"))), action()]);
}

test("900 long rows show their invariants and bounds while the multiplicity runs, and can be edited", async (t) => {
  const page = await visit(browser, t, link(band(900)));
  assert.equal(await value(page, "analytic_spread"), `${900 * 899 + 1}`);
  const { lower, upper } = JSON.parse(await value(page, "multiplicity_log2"));
  assert.ok(0 < lower && lower < upper);
  await page.getByRole("progressbar", { name: "Progress of the multiplicity" }).waitFor();
  await page.getByRole("slider", { name: "Last column of row 900" }).press("ArrowRight");
  assert.equal(await value(page, "analytic_spread"), `${900 * 899 + 2}`);
  assert.equal(await shown(page, "multiplicity"), 0);
});

test("the bar moves, Stop ends the worker and keeps the bounds, and the work can start again", async (t) => {
  const page = await visit(browser, t, link(band(400)));
  await page.waitForFunction(() => document.querySelector("#multiplicity progress")?.value > 0);
  await endsWorker(page, () => press(page, "Stop the multiplicity"));
  assert.ok("multiplicity_log2" in (await values(page)));
  await page.keyboard.press("Enter");
  await page.getByRole("progressbar", { name: "Progress of the multiplicity" }).waitFor();
});

test("an edit ends the work on the ladder before", async (t) => {
  const page = await visit(browser, t, link(band(400)));
  await page.locator("#multiplicity progress[value]").waitFor();
  await endsWorker(page, () => type(page, "2x5"));
  const { multiplicity, multiplicity_log2 } = await values(page);
  assert.deepEqual([multiplicity, multiplicity_log2], ["5", undefined]);
});

test("under quick edits, every value that shows belongs to the text of that moment", async (t) => {
  const page = await visit(browser, t);
  await values(page);
  const seen = await page.evaluate(async () => {
    const [box, seen] = [document.getElementById("text"), []];
    const look = () => {
      const digits = document.querySelector('[data-key="multiplicity"]')?.dataset.value;
      if (digits) seen.push([Number(box.value.slice(2)), digits]);
    };
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true, attributes: true });
    for (let columns = 3; columns <= 200; columns++) {
      box.value = `2x${columns}`;
      box.dispatchEvent(new Event("input"));
      look();
      await new Promise((done) => setTimeout(done, columns % 8));
    }
    while (seen.at(-1)?.[0] !== 200) await new Promise((done) => setTimeout(done, 10));
    return seen;
  });
  const catalan = (n) => (n === 0n ? 1n : (catalan(n - 1n) * (4n * n - 2n)) / (n + 1n));
  for (const [columns, digits] of seen) assert.equal(digits, `${catalan(BigInt(columns - 2))}`);
});

test("past a limit there is a message, the invariants stay, and the next edit works", async (t) => {
  const page = await visit(browser, t, link("3000x4000000000"));
  await unfold(page, "The h-vector");
  for (const id of ["multiplicity", "h-vector", "construction"]) {
    assert.match(await page.locator(`#${id} [role="alert"]`).textContent(), /^Past the limits, which allow at most/);
  }
  assert.equal(await value(page, "analytic_spread"), `${3000 * (4e9 - 3000) + 1}`);
  await press(page, "Copy LaTeX");
  await page.getByText("on a LaTeX page").waitFor();
  await type(page, "2x5");
  assert.equal(await value(page, "h_vector"), '["1","3","1"]');
});

test("out of memory there is a message, and the next edit works", async (t) => {
  // The module gets 4 MiB. The library notices that one input is too large, and the other ends the worker.
  const small = await launch("--js-flags=--wasm-max-mem-pages=64");
  const page = await visit(small, t);
  t.after(() => small.close());
  await values(page);
  for (const [text, message] of [
    [band(1400), /Too large for the memory/],
    ["60000x60001", /no more memory/],
  ]) {
    await type(page, text);
    await page.getByRole("alert").filter({ hasText: message }).first().waitFor();
    await type(page, "2x5");
    assert.equal(await value(page, "multiplicity"), "5");
  }
});

test("a browser that cannot compile the module says so", async (t) => {
  const page = await visit(browser, t);
  await page.addInitScript(() => {
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError("no SIMD"));
  });
  await page.reload();
  assert.match(await page.getByRole("alert").textContent(), /cannot run the page/);
  assert.ok(await page.locator("main").isHidden());
});
