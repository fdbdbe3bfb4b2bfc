/** The (M, nu) that a run goes by: derived from its objective, converted to another order, or stated. */
import type { Objective } from "../functions/function.ts";
import { numeral } from "../numerals.ts";
import { type Given, numberParam, optional } from "../params.ts";
import { type Concordance, FLAT, lowered, pair, raised } from "./calculus.ts";

export const orderParams = {
  M: optional(
    numberParam({
      label: "Constant",
      symbol: "M",
      help: "The bound on the third derivative in terms of the second. It is derived, except for a formula.",
      least: 0,
      range: [0.1, 100],
      scale: "log",
      advanced: true,
    }),
  ),
  nu: optional(
    numberParam({
      label: "Order",
      symbol: "\\nu",
      help: "2 suits logistic and exponential losses, and 3 barriers. Given alone, it converts the derived constant.",
      above: 0,
      range: [2, 4],
      advanced: true,
    }),
  ),
};

interface Stated {
  readonly M?: number;
  readonly nu?: number;
}

/** The modulus of strong convexity, everywhere or on the simplex of this radius; 0 if none is known. */
export function modulusOf(objective: Objective, simplex?: number): number {
  if (objective.modulus) return objective.modulus(simplex);
  const curvature = objective.curvature();
  return curvature?.convex ? curvature.mu : 0;
}

export const concordanceOf = (objective: Objective): Concordance | undefined =>
  objective.quadratic ? (objective.curvature()?.convex ? FLAT : undefined) : objective.concordance?.();

/** The constants, or why there are none, to follow a method's name. */
export function orderOf(objective: Objective, { M, nu }: Stated): Concordance | string {
  const derived = M !== undefined && nu !== undefined ? undefined : concordanceOf(objective);
  if (M !== undefined) {
    const stated = { M, nu: nu ?? derived?.nu ?? FLAT.nu };
    return { ...stated, reasons: [`${pair(stated)} is taken on your word.`] };
  }
  if (!derived)
    return "needs the constant M for this step, and cannot derive it for this objective; give M and nu, or choose another step";
  if (nu === undefined) return derived;
  const L = nu === 2 && derived.nu > 2 ? objective.curvature()?.L : undefined;
  const converted = L ? lowered(derived, L) : raised(derived, nu, modulusOf(objective));
  return (
    converted ??
    `cannot convert the order ${numeral(derived.nu, 4)} to ${numeral(nu, 4)}: an order can be raised, to 3 at most, only for a strongly convex objective; give M too`
  );
}

/** Why a run with these parameters has no constants. A formula for M or nu is not read yet, and any M that is stated will do. */
export function orderMisfit(objective: Objective, { M, nu }: Given): string | undefined {
  const order = M === undefined ? orderOf(objective, { nu: typeof nu === "number" ? nu : undefined }) : undefined;
  return typeof order === "string" ? order : undefined;
}

export const oddOrder = ({ nu }: Concordance): string | undefined =>
  nu > 3 || nu < 2
    ? `The order ${numeral(nu, 4)} is outside [2, 3], which the theorems on convergence cover.`
    : undefined;
