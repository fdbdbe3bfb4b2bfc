import { parseFormula } from "../formula/index.ts";
import { zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { inField } from "../refusal.ts";
import { type Constants, curvatureOf, type FunctionDraft } from "./function.ts";
import { hessianSpectrum } from "./hessian-spectrum.ts";

export function formulaFunction(text: string, path: string, constants: Constants): FunctionDraft {
  const formula = inField(path, () => parseFormula(text, Object.keys(constants)));
  return {
    highestVariable: formula.scales ? undefined : formula.highestVariable,
    lettered: formula.lettered,
    bind(dimension) {
      const bound = inField(path, () => formula.bind(dimension, constants));
      const quadratic = bound.degree <= 2;
      return {
        value: bound.value,
        gradient: bound.gradient,
        hessianTimes: bound.hessianTimes,
        terms: bound.terms,
        quadratic,
        kinked: !quadratic && formula.kinked,
        latex: () => formula.latex(),
        curvature: once(() => {
          if (!quadratic) return undefined;
          const origin = zeros(dimension);
          const cost = dimension + bound.terms;
          return curvatureOf(hessianSpectrum(dimension, (v, out) => bound.hessianTimes(origin, v, out), cost));
        }),
      };
    },
  };
}
