// The first equations of F(M) and of the Rees algebra R(M).

import type { Term } from "../engine/protocol.ts";
import { type Child, html } from "../parts/dom.ts";
import { remark, variable } from "../parts/notation.ts";
import { Panel, type View } from "./view.ts";

const MOST = 8;
const MOST_TERMS = 6;
/** A minor with more columns than this is written shorter, and only half as many equations are shown. */
const MOST_COLUMNS = 12;

/**
 * Writes the columns of a minor. Two minors may differ in any place, so this leaves out only the middle of an
 * arithmetic progression, which the reader can fill in.
 */
function columns(tuple: number[]): string {
  if (tuple.length <= MOST_COLUMNS) return tuple.join(",");
  const gap = (i: number): number => (tuple[i] ?? Number.NaN) - (tuple[i - 1] ?? Number.NaN);
  const follows = (i: number): boolean => gap(i - 1) === gap(i) && gap(i) === gap(i + 1);
  const parts = tuple.map((column, i) => (follows(i) && (follows(i - 1) || follows(i + 1)) ? "…" : column));
  return parts.filter((part, i) => part !== "…" || parts[i - 1] !== "…").join(",");
}

function term(factors: Term, place: number): Child[] {
  if (place === MOST_TERMS) return [" ± …"];
  const generator = (tuple: number[]): Child => variable("T", `${columns(tuple.slice(0, -1))};${tuple.at(-1)}`);
  const product =
    "x" in factors ? [variable("x", factors.x.join(",")), generator(factors.a)] : [factors.a, factors.b].map(generator);
  const sign = factors.sign < 0 ? " − " : place > 0 ? " + " : "";
  return [sign, html("span", { class: "unbroken" }, ...product)];
}

function panel(id: string, name: string, rees: boolean): View {
  return new Panel(id, name, async (subject, watch) => {
    const most = subject.found.rows.length > MOST_COLUMNS ? MOST / 2 : MOST;
    // One more than is shown tells whether there are more.
    const equations = await subject.ask("equations", { rees, most: most + 1, most_terms: MOST_TERMS + 1 }, watch);
    if (equations.length === 0) return [remark("There are none: this is a polynomial ring.")];
    const items = equations.slice(0, most).map((terms) => html("li", {}, ...terms.flatMap(term)));
    const extent = equations.length > most ? `These are the first ${most}.` : "There are no others.";
    return [html("ol", { class: "formula equations", tabindex: 0, "aria-label": name }, ...items), remark(extent)];
  });
}

export function equationViews(): View[] {
  return [panel("fiber", "the equations of F(M)", false), panel("rees", "the equations of R(M)", true)];
}
