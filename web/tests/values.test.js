// The page's values are those of the vectors.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, unfold, values, vectors, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

/** Painting takes most of the time, so the window is small. */
const SMALL = { viewport: { width: 400, height: 100 } };

/** Types each text, and gives the values that then show. The loop runs inside the page, because that is far quicker. */
function valuesOf(page, inputs) {
  return page.evaluate(async (inputs) => {
    const all = [];
    const settled = (done) =>
      new MutationObserver((_, observer) => {
        if (document.querySelector('[aria-busy="true"]')) return;
        observer.disconnect();
        done();
      }).observe(document.body, { subtree: true, attributeFilter: ["aria-busy"] });
    for (const input of inputs) {
      for (const [id, text] of Object.entries(input)) {
        if (id !== "text" && document.getElementById(id).value === String(text)) continue;
        document.getElementById(id).value = text;
        document.getElementById(id).dispatchEvent(new Event(id === "meaning" ? "change" : "input"));
      }
      await new Promise(settled);
      all.push(
        Object.fromEntries(
          [...document.querySelectorAll("[data-key]")].map(({ dataset }) => [dataset.key, dataset.value]),
        ),
      );
    }
    return all;
  }, inputs);
}

const INVARIANTS = ["analytic_spread", "sequence_index", "regularity", "a_invariant", "multiplicity", "gorenstein"];

for (const [name, panels, keys] of [
  ["macaulay2", ["The h-vector"], ["analytic_spread", "regularity", "multiplicity", "h_vector"]],
  ["medium", [], INVARIANTS],
  ["workloads", [], INVARIANTS],
  ["rees", ["The Betti table"], ["ideal_betti_numbers", "height"]],
]) {
  test(`the values are those of ${name}.jsonl`, async (t) => {
    const [page, cases] = [await visit(browser, t, "", SMALL), vectors(name)];
    await unfold(page, "Construction 4.1", ...panels);
    await values(page);
    const shown = await valuesOf(
      page,
      cases.map(({ rows, copies }) => ({ text: JSON.stringify(rows), copies })),
    );
    for (const key of keys) {
      const known = [...cases.entries()].filter(([, vector]) => key in vector);
      assert.ok(known.length > 0, key);
      for (const [i, { rows, [key]: expected }] of known) {
        const text =
          typeof expected === "string"
            ? expected
            : JSON.stringify(name === "rees" && key !== "height" ? expected.map(String) : expected);
        assert.equal(shown[i][key], text, `${key} of ${JSON.stringify(rows)}`);
      }
    }
  });
}

test("the box reads the texts that the command reads", async (t) => {
  const [page, cases] = [await visit(browser, t, "", SMALL), vectors("inputs")];
  await values(page);
  const option = ({ options = [] }, name) => (options.includes(name) ? options[options.indexOf(name) + 1] : undefined);
  const shown = await valuesOf(
    page,
    cases.map((one) => ({ text: one.text, copies: option(one, "-r") ?? 1, meaning: option(one, "--as") ?? "" })),
  );
  for (const [i, { name, expect, analytic_spread, multiplicity }] of cases.entries()) {
    if (expect === "read or refuse" && !shown[i].rows) continue;
    assert.deepEqual([shown[i].analytic_spread, shown[i].multiplicity], [`${analytic_spread}`, multiplicity], name);
  }
});
