/** What the rest of the project uses of the formula compiler. */
import { cached } from "./cache.ts";
import { compileFormula, compileScalar, isLettered } from "./compiled.ts";
import { LatexPrinter } from "./latex.ts";
import { readConstraint, readFormula } from "./reading.ts";
import { formulaScope } from "./scope.ts";
import { combine, descendants } from "./tree.ts";
import type { Constraint, Formula, ScalarFormula } from "./types.ts";

export { compiler } from "./compiled.ts";
export { FormulaError } from "./error.ts";
export { constantNameFault } from "./scope.ts";
export type { BoundFormula, Comparison, Constraint, Formula, ScalarFormula } from "./types.ts";

const formulas = cached((text, names) => compileFormula(text, readFormula(text, formulaScope(names, true)), names));
const scalars = cached((text, names) => compileScalar(text, readFormula(text, formulaScope(names, false)), names));
const constraints = cached((text, names): Constraint => {
  const chain = readConstraint(text, formulaScope(names, true));
  return {
    latex: () => new LatexPrinter(isLettered(chain.sides.flatMap(descendants))).chain(chain),
    comparisons: chain.signs.map(({ sign }, at) => {
      const [left, right] = chain.sides.slice(at, at + 2);
      const [lower, upper] = sign === ">=" ? [right, left] : [left, right];
      const difference = combine("add", lower, upper, true, { start: left.start, end: right.end });
      return { formula: compileFormula(text, difference, names), equality: sign === "=" };
    }),
  };
});

export function parseFormula(text: string, constants: readonly string[] = []): Formula {
  return formulas(text, constants);
}

export function parseConstraint(text: string, constants: readonly string[] = []): Constraint {
  return constraints(text, constants);
}

export function parseScalar(text: string, names: readonly string[]): ScalarFormula {
  return scalars(text, names);
}
