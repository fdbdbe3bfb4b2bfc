/** The two rules that guess a curvature M and raise it until its parabola holds. */
import { combine, dot, type Vector, zeros } from "../../../linalg/vector.ts";
import type { Ending } from "../../step.ts";
import { roundingOf, type Segment } from "../segment.ts";
import { type Geometry, parabolaStep, type StepRule, type Trial } from "./rule.ts";

export interface Backing {
  /** The first estimate. Without it, one is probed for. */
  readonly L: number | undefined;
  readonly growth: number;
  readonly shrink: number;
  readonly curvatureFloor: number;
  /** False gives the test as it is printed, on values alone. */
  readonly roundingGuard?: boolean;
}

export const MOST_REJECTIONS = 100;
export const TOO_MANY_REJECTIONS: Ending = {
  status: "failed",
  message: `No step passed the test after ${MOST_REJECTIONS} rejections. The objective may have a kink or a jump here.`,
};

const PROBE_STEP = 1e-3;
/** In units of rounding. A promised fall smaller than this cannot be seen in the values, so the slope is tested in their place. */
const NOISE = 100;
const SLOPE_ALLOWANCE = 1 + 1e-6;

/** Pedregosa, Negiar, Askari and Jaggi: begin a little below the M that passed last time. */
export class Backtracking implements StepRule {
  readonly trials: Trial[] = [];
  rejections = 0;
  curvature = NaN;
  maxCurvature = NaN;
  protected readonly backing: Backing;
  protected readonly geometry: Geometry;
  protected readonly scratch: Vector;

  constructor(size: number, backing: Backing, geometry: Geometry) {
    this.backing = backing;
    this.geometry = geometry;
    this.scratch = zeros(size);
  }

  choose(segment: Segment): number | Ending {
    return this.testFrom(
      segment,
      Math.max(this.backing.shrink * this.lastCurvature(segment), this.backing.curvatureFloor),
    );
  }

  protected lastCurvature(segment: Segment): number {
    return Number.isNaN(this.curvature) ? (this.backing.L ?? this.probe(segment)) : this.curvature;
  }

  protected testFrom(segment: Segment, first: number): number | Ending {
    const { descent, longest } = segment;
    const squaredLength = this.geometry.squaredLength(segment.direction);
    return this.raiseFrom(first, (curvature) => {
      const bend = curvature * squaredLength;
      const step = parabolaStep(descent, bend, longest);
      return { step, accepted: this.passes(segment, step, bend * step), curvature, bend };
    });
  }

  /** Raises M until `attempt` accepts it or gives up. */
  protected raiseFrom(first: number, attempt: (curvature: number) => Trial | Ending): number | Ending {
    this.trials.length = 0;
    for (let curvature = first; this.trials.length <= MOST_REJECTIONS; curvature *= this.backing.growth) {
      const trial = attempt(curvature);
      if ("status" in trial) return trial;
      this.trials.push(trial);
      if (trial.accepted) {
        this.curvature = curvature;
        if (!(curvature <= this.maxCurvature)) this.maxCurvature = curvature;
        return trial.step;
      }
      this.rejections++;
    }
    return TOO_MANY_REJECTIONS;
  }

  /** `rise` is how much the parabola's slope rises on the way. */
  private passes(segment: Segment, step: number, rise: number): boolean {
    const value = segment.valueAt(step);
    if (!Number.isFinite(value)) return false;
    const promised = step * segment.descent - (step * rise) / 2;
    if (this.backing.roundingGuard === false) return value <= segment.value - promised;
    const slack = roundingOf(segment.value, value);
    if (promised > NOISE * slack || value > segment.value + NOISE * slack)
      return segment.value - value + slack >= promised;
    return dot(this.gradientChange(segment, step).change, segment.direction) <= rise * SLOPE_ALLOWANCE;
  }

  private gradientChange(segment: Segment, step: number): { change: Vector; value: number } {
    const value = segment.smooth.gradient(segment.pointAt(step), this.scratch);
    return { change: combine(this.scratch, 1, this.scratch, -1, segment.gradient), value };
  }

  /** The paper needs a point before the first and names none. This one is repeatable, and in the set. */
  private probe(segment: Segment): number {
    const length = Math.sqrt(this.geometry.squaredLength(segment.direction));
    for (let step = Math.min(PROBE_STEP, segment.longest); step > 0; step /= 2) {
      const { change, value } = this.gradientChange(segment, step);
      const ratio = Number.isFinite(value) ? this.geometry.dualLength(change) / (step * length) : NaN;
      if (Number.isFinite(ratio)) return ratio;
    }
    return 1;
  }
}

/** Khademi and Silveti-Falls: begin at a share gamma of the curvature between the last two points. */
export class Adaptive extends Backtracking {
  scaling: number;
  private readonly adjustEvery: number;
  private readonly lastX: Vector;
  private readonly lastGradient: Vector;
  private lastStep = NaN;
  private steps = 0;
  private rejectionsSeen = 0;

  constructor(
    size: number,
    backing: Backing & { readonly scaling: number; readonly adjustEvery: number },
    geometry: Geometry,
  ) {
    super(size, backing, geometry);
    this.scaling = backing.scaling;
    this.adjustEvery = backing.adjustEvery;
    [this.lastX, this.lastGradient] = [zeros(size), zeros(size)];
  }

  override choose(segment: Segment): number | Ending {
    const ratio = this.secantCurvature(segment) ?? this.lastCurvature(segment);
    this.lastX.set(segment.x);
    this.lastGradient.set(segment.gradient);
    const step = this.testFrom(segment, this.scaling * (ratio + this.backing.curvatureFloor));
    if (typeof step === "number") this.lastStep = step;
    if (++this.steps % this.adjustEvery === 0) this.adjust();
    return step;
  }

  private secantCurvature({ x, gradient }: Segment): number | undefined {
    const { scratch, geometry } = this;
    const move = combine(scratch, 1, x, -1, this.lastX);
    if (this.steps === 0 || dot(move, move) === 0) return undefined;
    const length = geometry.moveLength(move, this.lastStep);
    return geometry.dualLength(combine(scratch, 1, gradient, -1, this.lastGradient)) / length;
  }

  /** The cap at 1 is in the authors' code, though not in the paper. */
  private adjust(): void {
    const recent = this.rejections - this.rejectionsSeen;
    this.rejectionsSeen = this.rejections;
    if (recent === 0) this.scaling *= 0.9;
    else if (recent > this.adjustEvery) this.scaling = Math.min(1, 1.1 * this.scaling);
  }
}
