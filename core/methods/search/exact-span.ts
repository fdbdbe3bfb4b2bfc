import type { Objective } from "../../functions/function.ts";
import { addScaled, combine, dot, norm, scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { CountedObjective } from "../run.ts";
import { ExactLineSearch } from "./exact-line.ts";

/** Relative. A second direction with less than this across the first adds nothing but rounding. */
const DEPENDENT = 1e-10;
/** Relative to the first gradient: a slope this small within the plane is rounding. */
const LEVEL = 1e-14;
const MOST_NEWTON_STEPS = 30;

/** Minimises over the span of the gradient and, if there is one, a second direction. */
export class ExactSpanSearch {
  private readonly objective: CountedObjective;
  private readonly plain: Objective;
  private readonly line: ExactLineSearch;
  private readonly along: Vector;
  private readonly across: Vector;
  private readonly direction: Vector;
  private readonly slope: Vector;
  private readonly bent: Vector;
  private lastLength = 0;

  constructor(objective: CountedObjective, plain: Objective, dimension: number) {
    this.objective = objective;
    this.plain = plain;
    this.line = new ExactLineSearch(objective, dimension);
    [this.along, this.across, this.direction, this.slope, this.bent] = [1, 2, 3, 4, 5].map(() => zeros(dimension));
  }

  /** The multiple of the gradient that a search will first try: exact on a quadratic. */
  likelyStep(x: Vector, gradient: Vector): number {
    const step = dot(gradient, gradient) / this.curvature(x, gradient, gradient);
    return step > 0 && step < Infinity ? step : (this.lastLength || 1) / (norm(gradient) || 1);
  }

  /** Moves x, where f has this `value` and `gradient`, to a minimiser over x + span(gradient, second). */
  minimise(x: Vector, value: number, gradient: Vector, second?: Vector): void {
    const { along, across, direction, slope } = this;
    const length = norm(gradient);
    if (length === 0) return;
    combine(along, -1 / length, gradient, 0, gradient);
    const guess = length * this.likelyStep(x, gradient);
    this.lastLength = this.line.minimise(x, along, { value, slope: -length }, guess);
    addScaled(x, this.lastLength, along);
    if (!second) return;

    const width = norm(combine(across, 1, second, -dot(second, along), along));
    if (!(width > DEPENDENT * norm(second))) return;
    scale(across, 1 / width);
    for (let step = 0, before = Infinity; step < MOST_NEWTON_STEPS; step++) {
      const level = this.objective.gradient(x, slope);
      const [p, q] = [dot(slope, along), dot(slope, across)];
      const steepness = Math.hypot(p, q);
      const stalled = steepness >= before && steepness < Math.sqrt(LEVEL) * length;
      if (!(steepness > LEVEL * length) || stalled) return;
      before = steepness;
      const [a, b, c] = [this.curvature(x, along, along), dot(this.bent, across), this.curvature(x, across, across)];
      const determinant = a * c - b * b;
      if (a > 0 && determinant > 0)
        combine(direction, (b * q - c * p) / determinant, along, (b * p - a * q) / determinant, across);
      else combine(direction, (-p * guess) / length, along, (-q * guess) / length, across);
      addScaled(x, this.line.minimise(x, direction, { value: level, slope: dot(slope, direction) }, 1), direction);
    }
  }

  /** u'Hv, which leaves Hu in `bent`. An exact search is an idealisation, and these products are not counted. */
  private curvature(x: Vector, u: Vector, v: Vector): number {
    this.plain.hessianTimes(x, u, this.bent);
    return dot(this.bent, v);
  }
}
