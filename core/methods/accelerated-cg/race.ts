import type { Vector } from "../../linalg/vector.ts";
import { setOf } from "../frank-wolfe/loop.ts";
import { AtomMoves } from "../frank-wolfe/moves.ts";
import { type RuleValues, ruleFor } from "../frank-wolfe/rules/index.ts";
import { type Smooth, smoothOf } from "../frank-wolfe/segment.ts";
import { Stepper } from "../frank-wolfe/stepper.ts";
import type { Run } from "../run.ts";
import type { Ending } from "../step.ts";
import { anchored } from "./anchored.ts";
import { bestOf, gaugeOn } from "./family.ts";
import { type Accuracy, Hull } from "./projections.ts";
import { Sequence } from "./sequence.ts";

export interface RaceValues extends RuleValues, Accuracy {
  readonly base: "away" | "pairwise";
  readonly regularization: number;
  readonly theta: number;
  readonly restartPeriod: number;
}

/** Away or pairwise steps on `smooth`, which is the run's objective with `added` more curvature. */
export function baseOn(
  run: Run,
  smooth: Smooth,
  added: number,
  values: RuleValues & Partial<Pick<RaceValues, "base">>,
  x: Vector,
): Stepper<AtomMoves> {
  const raised = { ...values, L: values.L && values.L + added };
  return new Stepper({
    smooth,
    oracle: setOf(run.problem),
    x,
    moves: new AtomMoves(x, values.base === "pairwise"),
    rule: (segment) => ruleFor(raised, segment, { L: run.scope.L + added }),
  });
}

/** The state of Algorithm 1, with a method for each of its phases after the base's own step. */
export class Race {
  /** It runs on a point of its own, u, exactly as it would alone. */
  readonly base: Stepper<AtomMoves>;
  readonly hull: Hull;
  readonly sequence: Sequence;
  /** Whether an atom has joined since the hull was last copied for a restart, and the iterations since then. */
  frozen = false;
  waited = 0;
  restarts = 0;
  wins = 0;
  winner = NaN;
  /** Of the function that is minimised, with its regularisation: at x and at the proposal. */
  value = NaN;
  proposed = NaN;
  gap = NaN;
  bestGap = Infinity;
  private joined = 1;
  private readonly gauge: Stepper;
  private readonly run: Run;
  private readonly values: RaceValues;
  private readonly smooth: Smooth;

  constructor(run: Run, values: RaceValues) {
    const { regularization: r, theta } = values;
    [this.run, this.values] = [run, values];
    this.smooth = anchored(smoothOf(run), r, run.x.slice());
    this.base = baseOn(run, this.smooth, r, values, run.x.slice());
    this.gauge = gaugeOn(run, this.smooth);
    this.hull = new Hull(this.base.moves.active, values);
    const tuning = { L: run.scope.L + r, mu: run.scope.mu + r, theta };
    this.sequence = new Sequence(this.smooth, this.hull.project, setOf(run.problem).bounds, tuning);
  }

  /** After the base's first look. */
  begin(): void {
    this.sequence.begin(this.run.x);
    this.adopt(this.base);
  }

  accelerate(): void {
    this.propose(this.sequence.advance(this.run.x));
  }

  updateHull(): void {
    const { base, hull, sequence } = this;
    const due = this.frozen && this.waited >= this.values.restartPeriod;
    this.frozen = !due && (this.frozen || base.moves.active.joined > this.joined);
    this.joined = base.moves.active.joined;
    if (!this.frozen) hull.copy();
    if (!due) return;
    const ahead = bestOf(this.proposed, base.segment.value) === 0;
    this.propose((ahead && sequence.begin(sequence.proposal)) || sequence.begin(base.segment.x));
    this.waited = 0;
    this.restarts++;
  }

  /** Algorithm 1 prints this inside the branch with no restart. It belongs to every iteration. */
  select(): Ending | undefined {
    const { run, base, gauge } = this;
    this.waited++;
    this.winner = bestOf(this.proposed, base.segment.value, this.value);
    if (this.winner === 2) return undefined;
    if (this.winner === 0) this.wins++;
    run.x.set(this.winner === 0 ? this.sequence.proposal : base.segment.x);
    const lost = this.winner === 0 ? gauge.look() : undefined;
    this.adopt(this.winner === 0 ? gauge : base);
    return lost;
  }

  private propose(made: boolean): void {
    this.proposed = made ? this.smooth.value(this.sequence.proposal) : Infinity;
  }

  private adopt({ segment, gap }: Stepper): void {
    const { run } = this;
    [this.value, this.gap] = [segment.value, gap];
    if (gap < this.bestGap) this.bestGap = gap;
    // Taking the added term off again would cancel digits, so the runner evaluates f itself.
    run.value = this.values.regularization === 0 ? segment.value : undefined;
    run.residual = gap;
  }
}
