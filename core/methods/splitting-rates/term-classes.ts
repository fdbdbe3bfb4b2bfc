import type { Slots } from "../../analysis/splitting/setting.ts";
import type { Given } from "../../params.ts";
import { SLOTS } from "../../problems/function-classes.ts";
import { needsDual, secondOf, type Terms } from "../../splitting/terms.ts";
import type { RunScope } from "../run.ts";

/** Relative to L. A least eigenvalue this small is the rounding of a 0. */
const FLAT = 1e-10;

/** The classes that a real problem's terms lie in. Undefined if a term is not convex, or is reached through a map. */
export function classesOf(terms: Terms, scope: RunScope, values: Given): Slots | undefined {
  if (needsDual(terms)) return undefined;
  const given = { smooth: terms.smooth, first: terms.first, second: secondOf(terms) };
  const slots: Slots = {};
  for (const slot of SLOTS) {
    const own = given[slot]?.curvature();
    if (!own) continue;
    if (!own.convex) return undefined;
    // A run may state the smooth term's constants.
    const { L, mu } = slot === "smooth" && own.L > 0 && (own.L < Infinity || values.L !== undefined) ? scope : own;
    slots[slot] = { L, mu: L < Infinity && mu < FLAT * L ? 0 : Math.min(mu, L) };
  }
  return slots;
}
