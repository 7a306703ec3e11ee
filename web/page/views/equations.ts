// The first equations of F(M) and of the Rees algebra R(M).

import type { Term } from "../engine/protocol.ts";
import { type Child, html } from "../parts/dom.ts";
import { listed, remark, variable } from "../parts/notation.ts";
import { Panel, type View } from "./view.ts";

const MOST = 8;
const MOST_TERMS = 6;

function term(factors: Term, place: number): Child[] {
  if (place === MOST_TERMS) return [" ± …"];
  const generator = (tuple: number[]): Child => variable("T", `${listed(tuple.slice(0, -1), 12, ",")};${tuple.at(-1)}`);
  const product =
    "x" in factors ? [variable("x", factors.x.join(",")), generator(factors.a)] : [factors.a, factors.b].map(generator);
  const sign = factors.sign < 0 ? " − " : place > 0 ? " + " : "";
  return [sign, html("span", { class: "unbroken" }, ...product)];
}

function panel(id: string, name: string, rees: boolean): View {
  return new Panel(id, name, async (subject, watch) => {
    // One more than is shown tells whether there are more.
    const equations = await subject.ask("equations", { rees, most: MOST + 1, most_terms: MOST_TERMS + 1 }, watch);
    if (equations.length === 0) return [remark("There are none: this is a polynomial ring.")];
    const items = equations.slice(0, MOST).map((terms) => html("li", {}, ...terms.flatMap(term)));
    const extent = equations.length > MOST ? `These are the first ${MOST}.` : "There are no others.";
    return [html("ol", { class: "formula" }, ...items), remark(extent)];
  });
}

export function equationViews(): View[] {
  return [panel("fiber", "the equations of F(M)", false), panel("rees", "the equations of R(M)", true)];
}
