import { type BoundFormula, type Constraint, parseConstraint } from "../formula/index.ts";
import type { Constants } from "../functions/function.ts";
import type { Vector } from "../linalg/vector.ts";
import { inField } from "../refusal.ts";

/** A residual up to this is rounding, and counts as none. */
export const FEASIBLE = 1e-9;

export interface Constraints {
  /** The number of comparisons; a chain has one for each sign. */
  readonly count: number;
  /** The sum of the residuals above `FEASIBLE`; NaN where a constraint is undefined. */
  total(x: Vector): number;
  /** The largest of those residuals, or 0. */
  largest(x: Vector): number;
  latex(): string[];
}

export interface ConstraintsDraft {
  readonly highestVariable: number;
  bind(dimension: number): Constraints;
}

export function draftConstraints(texts: readonly string[], path: string, constants: Constants): ConstraintsDraft {
  const parsed = texts.map((text, i) => inField(`${path}.${i}`, () => parseConstraint(text, Object.keys(constants))));
  const comparisons = parsed.flatMap((constraint, index) => constraint.comparisons.map((part) => ({ ...part, index })));
  return {
    highestVariable: comparisons.reduce((highest, { formula }) => Math.max(highest, formula.highestVariable), 0),
    bind(dimension) {
      const sides = comparisons.map(({ formula, index }) =>
        inField(`${path}.${index}`, () => formula.bind(dimension, constants)),
      );
      return constraintsOf(
        parsed,
        sides,
        comparisons.map(({ equality }) => equality),
      );
    },
  };
}

function constraintsOf(parsed: Constraint[], sides: BoundFormula[], equalities: boolean[]): Constraints {
  function residual(i: number, x: Vector): number {
    const side = sides[i].value(x);
    const size = equalities[i] ? Math.abs(side) : side;
    return size <= FEASIBLE ? 0 : size;
  }
  return {
    count: sides.length,
    total(x) {
      let sum = 0;
      for (let i = 0; i < sides.length; i++) sum += residual(i, x);
      return sum;
    },
    largest: (x) => sides.reduce((most, _, i) => Math.max(most, residual(i, x)), 0),
    latex: () => parsed.map((constraint) => constraint.latex()),
  };
}
