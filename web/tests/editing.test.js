// The grid, the text and r follow each other, with a mouse, a finger and the keyboard.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, link, press, type, value, values, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

const text = (page) => page.getByLabel("The ladder as text").inputValue();
const handle = (page, name) => page.getByRole("slider", { name, exact: true });

async function middle(page, name) {
  const { x, y, width, height } = await handle(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Gives the width of a cell in the paper's example, whose first row has five. */
async function cellWidth(page) {
  return ((await middle(page, "Last column of row 1")).x - (await middle(page, "First column of row 1")).x) / 5;
}

test("the page opens on the paper's example, and each example has answers", async (t) => {
  const page = await visit(browser, t);
  const { rows, analytic_spread, regularity, multiplicity } = await values(page);
  assert.deepEqual([rows, analytic_spread, regularity, multiplicity], ["[[1,5],[3,6],[4,9]]", "13", "7", "3762"]);
  // The analytic spread is one more than the number of cells.
  const examples = {
    "its 6 × 18": 31,
    "a Grassmannian": 10,
    "a skew shape": 22,
    "900 rows": 810001,
    "a limit shape": 2501,
  };
  for (const [name, spread] of Object.entries(examples)) {
    await page.getByRole("link", { name }).click();
    await page.locator(`[data-key="analytic_spread"][data-value="${spread}"]`).waitFor();
  }
  await page.getByRole("img", { name: "A standard tableau with 2500 cells" }).waitFor();
});

test("a mouse drags an end, which pushes the other rows until it is dragged back", async (t) => {
  const page = await visit(browser, t);
  const [cell, { x, y }] = [await cellWidth(page), await middle(page, "Last column of row 1")];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 2 * cell, y, { steps: 4 });
  assert.equal(await text(page), "[1,7] [3,7] [4,9]");
  await page.mouse.move(x - cell, y + 200, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(x, y);
  assert.equal(await text(page), "[1,4] [3,6] [4,9]");
  assert.equal((await values(page)).analytic_spread, "12");
  await page.getByRole("img", { name: "A skew shape with 11 cells" }).waitFor();
  await page.waitForURL((url) => url.hash === link("[1,4] [3,6] [4,9]"));
});

test("a finger drags an end that it only comes near", async (t) => {
  const page = await visit(browser, t, "", { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const [cell, { x, y }] = [await cellWidth(page), await middle(page, "First column of row 3")];
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: x + 15, y });
  for (const cells of [0.7, 1.4, 2]) await touch("touchMove", { x: x + 15 + cells * cell, y });
  await touch("touchEnd");
  await page.locator('[data-key="rows"][data-value="[[1,5],[3,6],[6,9]]"]').waitFor();
});

test("the keyboard reaches and moves the ends", async (t) => {
  const page = await visit(browser, t);
  await values(page);
  await page.getByRole("link", { name: "900 rows" }).focus();
  for (const key of ["Tab", "ArrowRight", "Tab", "Shift+ArrowRight", "ArrowUp", "ArrowRight"])
    await page.keyboard.press(key);
  assert.equal((await values(page)).rows, "[[1,5],[3,7],[5,19]]");
  assert.equal(await page.locator(":focus").getAttribute("aria-valuenow"), "7");
  for (const key of ["Shift+Tab", "Shift+ArrowLeft"]) await page.keyboard.press(key);
  assert.equal(await text(page), "[1,5] [1,7] [5,19]");
});

test("rows are added and removed", async (t) => {
  const page = await visit(browser, t);
  await values(page);
  await press(page, "Add a row");
  assert.equal((await values(page)).rows, "[[1,5],[3,6],[4,9],[5,10]]");
  await handle(page, "First column of row 2").click();
  await press(page, "Remove row 2");
  assert.equal((await values(page)).rows, "[[1,5],[4,9],[5,10]]");
});

test("a drawing whose minors all vanish is refused, and can be drawn back", async (t) => {
  const page = await visit(browser, t, link("[1,1] [1,2]"));
  await handle(page, "Last column of row 2").press("ArrowLeft");
  assert.deepEqual(await values(page), {});
  assert.ok(await page.getByRole("alert").isVisible());
  await page.keyboard.press("ArrowRight");
  assert.equal(await value(page, "multiplicity"), "1");
});

test("a pasted matrix moves the grid, with a note on how it was read", async (t) => {
  const page = await visit(browser, t);
  await values(page);
  await page.evaluate(() => navigator.clipboard.writeText("a 0 b c\nd e f g\n"));
  await type(page, "");
  await page.keyboard.press("ControlOrMeta+V");
  assert.equal(await value(page, "column_order"), "[2,1,3,4]");
  assert.equal(await handle(page, "First column of row 2").getAttribute("aria-valuenow"), "2");
  await page.getByText("Read as a 2 x 4 matrix").waitFor();
});

test("an error points at its fault, and takes the values away", async (t) => {
  const page = await visit(browser, t);
  await values(page);
  for (const typed of ["[1,5] ∪ [3,?]", "# 𝓛\n\n1 1 0\n0 ? 1"]) {
    await type(page, typed);
    assert.deepEqual(await values(page), {});
    assert.equal(await page.locator("#notices mark").textContent(), "?");
    assert.equal(await page.locator("#text").getAttribute("aria-invalid"), "true");
  }
});

test("bare numbers need a meaning, which a drag gives up with the text", async (t) => {
  const page = await visit(browser, t, link("[[6,4,3],[2,1,1]]"));
  assert.match(await page.getByRole("alert").textContent(), /ambiguous.*“Read as shape”/);
  await page.getByLabel("Read as").selectOption("shape");
  assert.equal(await value(page, "multiplicity"), "450");
  await handle(page, "Last column of row 3").press("ArrowRight");
  assert.equal((await values(page)).rows, "[[2,4],[3,6],[5,10]]");
  assert.equal(await page.getByLabel("Read as").inputValue(), "");
});

test("copies in the text set r, and a new r rewrites that text", async (t) => {
  const page = await visit(browser, t);
  await values(page);
  await type(page, '{"rows": [[1,5],[3,6],[4,9]], "copies": 2}');
  assert.equal(await value(page, "multiplicity"), "48906");
  assert.equal(await page.getByLabel("Copies r").inputValue(), "2");
  await page.getByText("The text says that r is 2, which replaces 1.").waitFor();
  await page.getByLabel("Copies r").fill("3");
  assert.equal(await value(page, "analytic_spread"), "15");
  assert.equal(await text(page), "[1,5] [3,6] [4,9]");
});

test("words that might be the copies get a note, and the field decides", async (t) => {
  const page = await visit(browser, t, link("With three copies\n[1,5] [3,6] [4,9]", 2));
  assert.equal(await value(page, "multiplicity"), "48906");
  await page.getByText("seems to mention copies, but r = 2").waitFor();
});
