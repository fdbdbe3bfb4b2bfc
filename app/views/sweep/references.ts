import { range } from "d3";
import { FormulaError, parseScalar } from "../../../core/formula/index.ts";
import type { Curve } from "../../plot/Curves.tsx";
import type { View } from "../../state/view.ts";
import type { Ruler } from "./grid.ts";

export interface Reference extends Curve {
  /** The name of the shaded region below it. */
  readonly beyond?: string;
}

const POINTS = 120;

/** The view's reference curves along an axis. One whose formula cannot be read is left out, as a view never refuses. */
export function referenceCurves(references: View["references"] = [], ruler: Ruler, colour: string): Reference[] {
  const xs = range(POINTS + 1).map((i) => ruler.at(((ruler.axis.count - 1) * i) / POINTS));
  return references.flatMap(({ label, formula, beyond }) => {
    try {
      const parsed = parseScalar(formula, ["x"]);
      return [{ xs, ys: xs.map((x) => parsed.evaluate([x])), label, beyond, colour, dash: [5, 5], width: 1.2 }];
    } catch (error) {
      if (error instanceof FormulaError) return [];
      throw error;
    }
  });
}
