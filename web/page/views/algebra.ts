// The h-vector, the Hilbert polynomial and the Betti table.

import { copy } from "../parts/clipboard.ts";
import { button, type Child, html } from "../parts/dom.ts";
import { counted, figure, integer, keyed, remark, variable } from "../parts/notation.ts";
import { bars } from "../parts/plot.ts";
import { Panel, type View } from "./view.ts";

/** A list shows at most this many of its numbers. */
const MOST = 32;

/** Says how much of a list is shown, and offers to copy all of it. */
function whole(what: string, numbers: string[], noun: string): Child {
  const shown = numbers.length > MOST ? `${MOST} of ${counted(numbers.length, noun)} are shown. ` : "";
  return remark(
    shown,
    button(`Copy ${what}`, () => copy(what, numbers.join(", ")), { class: "quiet" }),
  );
}

function hVector(numbers: string[]): Child[] {
  const entries = numbers.slice(0, MOST).flatMap((digits, i) => [i > 0 ? ", " : "", integer(digits)]);
  const end = numbers.length > MOST ? ", …)" : ")";
  return [
    figure(
      "h-vector",
      bars("The entries of the h-vector", numbers),
      variable("h", "i"),
      " against ",
      variable("i"),
      ".",
    ),
    html("p", { class: "formula", ...keyed("h_vector", numbers) }, variable("h"), " = (", ...entries, end),
    whole("the h-vector", numbers, "number"),
  ];
}

function monomial(coefficient: string, degree: number): HTMLElement {
  const [above = "", below] = coefficient.split("/");
  const factor = below
    ? html("span", { class: "fraction" }, integer(above), html("span", { class: "unseen" }, "/"), integer(below))
    : integer(above);
  const power = [variable("k"), html("sup", {}, String(degree))].slice(0, degree);
  return html("span", { class: "unbroken" }, coefficient === "1" && degree > 0 ? "" : factor, ...power);
}

function polynomial(coefficients: string[]): Child[] {
  const top = coefficients.length - 1;
  const leading = coefficients.slice(-MOST).reverse();
  const terms = leading.flatMap((coefficient, i) => [i > 0 ? " + " : " = ", monomial(coefficient, top - i)]);
  const formula = [variable("P"), "(", variable("k"), ")", ...terms, top >= MOST ? " + …" : ""];
  return [
    html("p", { class: "formula tall", ...keyed("hilbert_polynomial", coefficients) }, ...formula),
    whole("the coefficients, from the constant term up", coefficients, "term"),
  ];
}

/** Sets the table of R/L as Macaulay2 does, but without empty rows. All Betti numbers of L stand in one row. */
function bettiTable(numbers: string[], degree: number): Child {
  const totals = ["1", ...numbers.slice(0, MOST)];
  const line = (label: string, isFilled: (i: number) => boolean): Child => {
    const cells = totals.map((total, i) => html("td", {}, isFilled(i) ? integer(total) : "·"));
    return html("tr", {}, html("th", { scope: "row" }, label), ...cells);
  };
  const table = html(
    "table",
    keyed("ideal_betti_numbers", numbers),
    html("tr", {}, html("td"), ...totals.map((_, i) => html("th", { scope: "col" }, String(i)))),
    line("total", () => true),
    ...[...new Set([0, degree - 1])].map((row) => line(String(row), (i) => row === (i === 0 ? 0 : degree - 1))),
  );
  return html("div", { class: "scrolls", tabindex: 0, role: "group", "aria-label": "Betti table" }, table);
}

export function algebraViews(): View[] {
  return [
    new Panel("h-vector", "the h-vector", async (subject, watch) =>
      hVector((await subject.values(watch, "h_vector")).h_vector),
    ),
    new Panel("polynomial", "the Hilbert polynomial", async (subject, watch) =>
      polynomial((await subject.values(watch, "hilbert_polynomial")).hilbert_polynomial),
    ),
    new Panel("betti", "the Betti table", async (subject, watch) => {
      const values = await subject.values(watch, "ideal_betti_numbers", "height", "projective_dimension");
      const small = (key: "height" | "projective_dimension"): Child =>
        html("span", keyed(key, values[key]), String(values[key]));
      return [
        bettiTable(values.ideal_betti_numbers, subject.found.rows.length),
        html(
          "p",
          {},
          "The height is ",
          small("height"),
          ", and the projective dimension is ",
          small("projective_dimension"),
          ".",
        ),
        whole("the Betti numbers of L", values.ideal_betti_numbers, "Betti number"),
      ];
    }),
  ];
}
