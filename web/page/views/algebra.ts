// The h-vector, the Hilbert polynomial and the Betti table.

import { copy } from "../parts/clipboard.ts";
import { button, type Child, html } from "../parts/dom.ts";
import { counted, figure, integer, keyed, remark, variable } from "../parts/notation.ts";
import { bars } from "../parts/plot.ts";
import { Panel, type View } from "./view.ts";

/** A list shows at most this many of its numbers, in about this many characters. */
const MOST = 32;
const MOST_CHARACTERS = 360;
/** A number that is cut short takes about this many characters, with its size. */
const CUT_LENGTH = 40;

/** Gives as many of the first numbers as there is room for. */
function first(numbers: string[]): string[] {
  let room = MOST_CHARACTERS;
  return numbers.slice(0, MOST).filter((digits) => {
    room -= Math.min(digits.length, CUT_LENGTH);
    return room >= 0;
  });
}

/** Says how much of a list is shown, and offers to copy all of it. */
function whole(what: string, numbers: string[], shown: string[], noun: string): Child {
  return remark(
    shown.length < numbers.length ? `${shown.length} of ${counted(numbers.length, noun)} are shown. ` : "",
    button(`Copy ${what}`, () => copy(what, numbers.join(", ")), { class: "quiet" }),
  );
}

function hVector(numbers: string[]): Child[] {
  const shown = first(numbers);
  const entries = shown.flatMap((digits, i) => [i > 0 ? ", " : "", integer(digits)]);
  const end = shown.length < numbers.length ? ", …)" : ")";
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
    whole("the h-vector", numbers, shown, "number"),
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
  const leading = first([...coefficients].reverse());
  const terms = leading.flatMap((coefficient, i) => [i > 0 ? " + " : " = ", monomial(coefficient, top - i)]);
  const formula = [variable("P"), "(", variable("k"), ")", ...terms, top >= leading.length ? " + …" : ""];
  return [
    html("p", { class: "formula tall", ...keyed("hilbert_polynomial", coefficients) }, ...formula),
    whole("the coefficients, from the constant term up", coefficients, leading, "term"),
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
      const numbers = values.ideal_betti_numbers;
      const small = (key: "height" | "projective_dimension"): Child =>
        html("span", keyed(key, values[key]), String(values[key]));
      return [
        bettiTable(numbers, subject.found.rows.length),
        html(
          "p",
          {},
          "The height is ",
          small("height"),
          ", and the projective dimension is ",
          small("projective_dimension"),
          ".",
        ),
        whole("the Betti numbers of L", numbers, numbers.slice(0, MOST), "Betti number"),
      ];
    }),
  ];
}
