import { milliseconds } from "../../clock.ts";
import { addScaled, dot, type Vector } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { seededRandom } from "../../random.ts";
import { setOf } from "../frank-wolfe/loop.ts";
import { TOWARDS } from "../frank-wolfe/moves.ts";
import { LineSearch } from "../frank-wolfe/rules/line-search.ts";
import { EUCLIDEAN, type StepRule } from "../frank-wolfe/rules/rule.ts";
import { shortStep } from "../frank-wolfe/rules/simple.ts";
import type { Segment, Smooth } from "../frank-wolfe/segment.ts";
import { Stepper } from "../frank-wolfe/stepper.ts";
import type { Evaluations, RunScope } from "../run.ts";
import type { Ending } from "../step.ts";
import { Block, blocksOf, scratchFor } from "./block.ts";
import { InterpolationBacktracking } from "./interpolation.ts";
import { type BlockValues, FIRST_ESTIMATE } from "./params.ts";
import { type Schedule, scheduleOf } from "./schedules.ts";

/** What settles a run's iterates. */
export interface Setting {
  readonly problem: MinimizeProblem;
  readonly values: BlockValues;
  readonly scope: Pick<RunScope, "L">;
  /** Of the schedule's own stream of random numbers. */
  readonly seed: number;
  readonly lastIteration: number;
}

/** In terms a variable. A gradient that is cheaper than this is not worth updating. */
const COSTLY_GRADIENT = 8;

/**
 * Frank-Wolfe on a product, where only the active blocks ask their oracles. The segment's direction is the whole move,
 * with each block's own step in it, and `step` is the longest of those.
 */
export class BlockStepper extends Stepper {
  readonly blocks: readonly Block[];
  readonly schedule: Schedule;
  override readonly rule: StepRule;
  /** The iterations finished, and the blocks of the next. */
  k = 0;
  active: readonly Block[] = [];
  /** The time that checks of the gap spent on idle blocks. */
  checkSeconds = 0;
  private readonly turns: Generator<readonly number[], never>;
  private readonly lastIteration: number;
  private readonly evaluations: Evaluations;
  private readonly updates: boolean;
  private readonly scratch: Vector;
  private checkedGap = NaN;

  constructor(
    { problem, values, scope, seed, lastIteration }: Setting,
    smooth: Smooth,
    x: Vector,
    counts: Evaluations,
  ) {
    const together: StepRule = { choose: () => this.chooseEach((block) => block.rule) };
    super({ smooth, oracle: setOf(problem), x, moves: TOWARDS, rule: () => together });
    const { step, blockL } = values;
    const tests = step === "interpolation-backtracking";
    this.rule = tests
      ? new InterpolationBacktracking(x.length, { ...values, L: values.L ?? FIRST_ESTIMATE }, (curvature) => {
          const rule = shortStep(curvature, EUCLIDEAN);
          this.chooseEach(() => rule);
        })
      : together;
    const ruleOf = (i: number, segment: Segment): StepRule => {
      if (step === "line-search") return new LineSearch(segment);
      return tests ? this.rule : shortStep(blockL?.[i] ?? scope.L, EUCLIDEAN);
    };
    const scratch = scratchFor(this.segment);
    this.scratch = scratch[1];
    this.blocks = blocksOf(problem).map((place, i) => new Block(this.segment, place, scratch, (own) => ruleOf(i, own)));
    this.schedule = scheduleOf(values, this.blocks.length);
    this.turns = this.schedule.draw(seededRandom(seed));
    this.lastIteration = lastIteration;
    this.evaluations = counts;
    this.updates = problem.objective.terms > COSTLY_GRADIENT * x.length;
  }

  private get checkDue(): boolean {
    return this.k % this.schedule.pass === 0 || this.k === this.lastIteration;
  }

  protected override evaluate(): void {
    const { segment, rule, scratch } = this;
    const { smooth, x, gradient, direction } = segment;
    if (this.k > 0 && rule instanceof InterpolationBacktracking) {
      segment.value = rule.value;
      gradient.set(rule.gradient);
      return;
    }
    const moved = this.active.reduce((sum, { place }) => sum + place.dimension, 0);
    if (!smooth.hessianTimes || !this.updates || this.checkDue || 2 * moved > x.length) {
      super.evaluate();
      return;
    }
    // A quadratic's product skips the zeros of the idle blocks. Each check starts afresh, so rounding does not build up.
    smooth.hessianTimes(x, direction, scratch);
    segment.value += dot(gradient, direction) + dot(direction, scratch) / 2;
    addScaled(gradient, 1, scratch);
    this.evaluations.objective++;
    this.evaluations.gradient++;
  }

  /** Between checks the gap is the last one found, which has already failed the stopping test. */
  override ask(): void {
    this.active = this.turns.next().value.map((i) => this.blocks[i]);
    if (this.checkDue) this.check();
    else this.gap = this.checkedGap;
  }

  /** Finds the gap of every block at x, and their sum. */
  check(): void {
    this.askActive();
    const begin = this.active.length < this.blocks.length ? milliseconds() : undefined;
    this.gap = 0;
    for (const block of this.blocks) {
      block.askAt(this.k);
      this.gap += block.gap;
    }
    this.checkedGap = this.gap;
    this.bestGap = Math.min(this.bestGap, this.gap);
    if (begin !== undefined) this.checkSeconds += (milliseconds() - begin) / 1000;
  }

  askActive(): void {
    for (const block of this.active) block.askAt(this.k);
  }

  override aim(): void {
    this.askActive();
    this.segment.direction.fill(0);
    for (const block of this.active) {
      block.aim();
      block.calls++;
    }
    this.oracleCalls += this.active.length;
  }

  /** The rule is asked even if no block can gain, since backtracking shrinks M in every iteration. */
  override choose(k: number): Ending | undefined {
    const step = this.rule.choose(this.segment, k);
    return typeof step === "number" ? undefined : step;
  }

  /** The next iteration has other blocks, so it needs a `look` even if x has stayed. */
  override take(): boolean {
    this.segment.pointAt(1, this.segment.x);
    this.k++;
    return true;
  }

  private chooseEach(ruleOf: (block: Block) => StepRule): number | Ending {
    this.step = 0;
    for (const block of this.active) {
      const { segment, move } = block;
      const step = segment.descent > 0 ? ruleOf(block).choose(segment, this.k) : 0;
      if (typeof step !== "number") return step;
      block.step = step;
      this.step = Math.max(this.step, step);
      for (let i = 0; i < move.length; i++) move[i] = step * segment.direction[i];
    }
    return 1;
  }
}
