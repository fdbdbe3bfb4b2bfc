import { curvatureParams } from "../methods/curvature-params.ts";
import type { RunScope } from "../methods/run.ts";
import { numeral } from "../numerals.ts";
import type { Given, Scope } from "../params.ts";
import type { Problem } from "../problems/index.ts";
import { ExperimentError } from "../refusal.ts";

/** L and mu of a problem, each found only when it is read, with a warning if L had to be guessed. */
class ProblemScope implements RunScope {
  protected readonly problem: Problem;
  protected readonly warn: (message: string) => void;
  private readonly oracle: boolean;

  constructor(problem: Problem, warn: (message: string) => void, oracle: boolean) {
    this.problem = problem;
    this.oracle = oracle;
    this.warn = warn;
  }

  get known(): boolean {
    return (this.problem.curvature()?.L ?? 0) > 0;
  }

  get convex(): boolean {
    return this.problem.curvature()?.convex ?? false;
  }

  get mu(): number {
    return this.problem.curvature()?.mu ?? 0;
  }

  get L(): number {
    const derived = this.problem.curvature()?.L;
    if (derived) return derived;
    const { problem } = this;
    const estimate = problem.steepestCurvature(
      this.oracle && problem.kind === "minimize" ? problem.oracleStart() : undefined,
    );
    const usable = estimate > 0 && estimate < Infinity;
    this.warn(
      usable
        ? `L is not known, so it was estimated as ${numeral(estimate)}, the curvature at the start.`
        : "L is not known and the start has no curvature to estimate it from, so it was taken as 1.",
    );
    return usable ? estimate : 1;
  }
}

/** The same, with what a run states in place of what would be derived. */
class StatedScope extends ProblemScope {
  private readonly stated: Partial<Scope>;

  constructor(problem: Problem, warn: (message: string) => void, oracle: boolean, stated: Partial<Scope>) {
    super(problem, warn, oracle);
    this.stated = stated;
  }

  override get known(): boolean {
    return this.stated.L !== undefined || super.known;
  }

  override get convex(): boolean {
    return (this.stated.mu ?? 0) > 0 || super.convex;
  }

  override get mu(): number {
    return this.stated.mu ?? Math.min(super.mu, this.stated.L ?? Infinity);
  }

  override get L(): number {
    return this.stated.L ?? Math.max(super.L, this.stated.mu ?? 0);
  }
}

/** Relative. A derived L is only this exact, so a stated mu may pass it by as much. */
const DERIVED_ACCURACY = 1e-9;

/** With `oracle`, the run begins at the oracle's start, and a guess at L is made there. */
export function scopeOf(
  problem: Problem,
  given: Given,
  path: string,
  warn: (message: string) => void,
  oracle = false,
): RunScope {
  const derived = new ProblemScope(problem, warn, oracle);
  if (given.L === undefined && given.mu === undefined) return derived;
  const [L, mu] = (["L", "mu"] as const).map((name) =>
    curvatureParams[name].read(given[name], `${path}.${name}`, derived),
  );
  const ceiling = L ?? (derived.known ? derived.L * (1 + DERIVED_ACCURACY) : Infinity);
  if (mu !== undefined && mu > ceiling) {
    throw new ExperimentError(`${path}.mu`, `mu (${numeral(mu)}) cannot be above L (${numeral(ceiling)})`);
  }
  return new StatedScope(problem, warn, oracle, { L, mu });
}
