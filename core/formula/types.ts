/** What reading a formula gives. */

export interface Formula {
  /** The formula as it was read, for KaTeX. */
  latex(): string;
  /** The highest variable that is named outright (`y` is 2), or 0. */
  readonly highestVariable: number;
  /** Whether it mentions `n` or a computed index, so that it fits any dimension. */
  readonly scales: boolean;
  /** Whether its gradient may jump. */
  readonly kinked: boolean;
  /** Whether the variables are spelt x, y, z and not x1, x2, x3. */
  readonly lettered: boolean;
  /** The given constants that the formula mentions. */
  readonly uses: readonly string[];
  /** Binds a dimension and the constants' values. Generated code is cached, so new values cost next to nothing. */
  bind(dimension: number, constants?: Readonly<Record<string, number>>): BoundFormula;
}

export interface BoundFormula {
  value(x: Float64Array): number;
  /** Overwrites `out` with the gradient and returns the value. */
  gradient(x: Float64Array, out: Float64Array): number;
  /** Overwrites `out` with the exact Hessian at x times v. */
  hessianTimes(x: Float64Array, v: Float64Array, out: Float64Array): void;
  /** The degree as a polynomial in x, or Infinity if it is not one. */
  readonly degree: number;
  /** How many terms one evaluation takes, with sums counted out. */
  readonly terms: number;
}

/** One comparison of a constraint, moved to one side: `formula <= 0`, or `formula = 0`. */
export interface Comparison {
  readonly formula: Formula;
  readonly equality: boolean;
}

export interface Constraint {
  latex(): string;
  /** One for each sign of a chain. */
  readonly comparisons: readonly Comparison[];
}

/** A formula in named numbers alone, such as a step "2/(L + mu)". */
export interface ScalarFormula {
  latex(): string;
  readonly uses: readonly string[];
  /** `values` are in the order of the names that it was parsed with. */
  evaluate(values: ArrayLike<number>): number;
}
