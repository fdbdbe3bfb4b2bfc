/** Where a search for steps stands. It keeps the run's answer true at every yield, so that stopping loses nothing. */
import { type Family, tableAt } from "../../analysis/design/family.ts";
import { unitsOf } from "../../analysis/estimation/question.ts";
import type { Box } from "../../analysis/search/box.ts";
import type { Candidate } from "../../analysis/search/branch-and-bound.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { Run } from "../run.ts";

export const SERIES = {
  lower: "no steps in the box do better than this, in floating point",
  upper: "the worst case of the best steps so far",
  stage: "the stage: 1, 2 or 3",
  nodes: "the boxes bounded so far",
  pruned: "1 if the node was discarded",
  left: "the node's least first coordinate",
  right: "the node's greatest first coordinate",
  bottom: "the node's least second coordinate",
  top: "the node's greatest second coordinate",
  nodeBound: "the node's bound",
};

/** Its values are in units of L = R = 1. */
export class Progress {
  stage = 1;
  nodes = 0;
  /** The box that was last bounded. */
  node: { readonly box: Box; readonly bound: number; readonly pruned: boolean } | undefined;
  rows: number[][] = [];
  readonly unit: number;
  private upper = NaN;
  private lower = 0;
  /** The best value at the end of stage 1 and of stage 2. */
  private readonly reached = [NaN, NaN];
  private readonly run: Run<AnalysisProblem>;
  private readonly family: Family;

  constructor(run: Run<AnalysisProblem>, family: Family) {
    [this.run, this.family, this.unit] = [run, family, unitsOf(run.problem).answer];
    const side = (end: keyof Box, k: number) => () => this.node?.box[end][k] ?? NaN;
    const series: Record<keyof typeof SERIES, () => number> = {
      lower: () => this.lowerBound,
      upper: () => this.upperBound,
      stage: () => this.stage,
      nodes: () => this.nodes,
      pruned: () => Number(this.node?.pruned),
      left: side("lower", 0),
      right: side("upper", 0),
      bottom: side("lower", 1),
      top: side("upper", 1),
      nodeBound: () => this.unit * (this.node?.bound ?? NaN),
    };
    Object.assign(run.series, series);
    // The search closes its own gap, and then still has its answer to prove.
    run.persists = true;
  }

  get upperBound(): number {
    return this.unit * this.upper;
  }

  get lowerBound(): number {
    return this.lower > this.upper ? this.upperBound : this.unit * this.lower;
  }

  get gap(): number {
    return 1 - this.lowerBound / this.upperBound;
  }

  record({ point, value }: Candidate<readonly number[]>, lower = this.lower): void {
    const { run, family } = this;
    [this.upper, this.lower, this.rows] = [value, lower, tableAt(family, point)];
    this.reached.fill(value, this.stage - 1);
    run.x = Float64Array.from(family.momentum ? this.rows.flat() : point);
    run.value = this.upperBound;
    run.residual = this.gap;
  }

  metrics(): Record<string, number> {
    const { lowerBound, upperBound, gap, nodes } = this;
    // The proved value is a hair above the solver's, which the earlier stages report.
    const [initialValue, localValue] = this.reached.map((value) => Math.max(this.unit * value, upperBound));
    return { initialValue, localValue, lowerBound, upperBound, gap, nodes };
  }
}
