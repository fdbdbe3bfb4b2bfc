import { combine, dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { CountedObjective } from "../run.ts";

/** Relative to the slope at t = 0: a slope this small is rounding. */
const FLAT = 1e-15;
/** Doubling this often crosses any distance at which a run still counts as finite. */
const MOST_DOUBLINGS = 200;
const MOST_NARROWINGS = 200;

/** Minimises along a ray to near machine precision. It follows the slope, because values go flat at half the digits. */
export class ExactLineSearch {
  private readonly objective: CountedObjective;
  private readonly trial: Vector;
  private readonly gradient: Vector;

  constructor(objective: CountedObjective, dimension: number) {
    this.objective = objective;
    this.trial = zeros(dimension);
    this.gradient = zeros(dimension);
  }

  /**
   * A t in [0, `longest`] at which f(x + t d) has a local minimum, given its slope at t = 0 and a first t to try.
   * A point where f is not finite counts as too far.
   */
  minimise(x: Vector, d: Vector, firstSlope: number, guess: number, longest = Infinity): number {
    if (!(firstSlope < 0)) return 0;
    const slopeAt = (t: number): number => {
      const value = this.objective.gradient(combine(this.trial, 1, x, t, d), this.gradient);
      const slope = dot(this.gradient, d);
      return Number.isFinite(value) && !Number.isNaN(slope) ? slope : Infinity;
    };
    const isFlat = (slope: number): boolean => Math.abs(slope) <= -FLAT * firstSlope;

    let [low, lowSlope] = [0, firstSlope];
    let high = Math.min(guess, longest);
    let highSlope = slopeAt(high);
    for (let doubling = 0; highSlope < 0 && !isFlat(highSlope); doubling++) {
      if (high === longest || doubling === MOST_DOUBLINGS) return high;
      [low, lowSlope] = [high, highSlope];
      high = Math.min(2 * high, longest);
      highSlope = slopeAt(high);
    }
    if (isFlat(highSlope)) return high;

    // False position, with the Illinois rule against a stuck end and halving where a secant is no guide.
    let lastSide = 0;
    for (let narrowing = 0; narrowing < MOST_NARROWINGS && high - low > 4 * Number.EPSILON * high; narrowing++) {
      const secant = low + (lowSlope / (lowSlope - highSlope)) * (high - low);
      const t = secant > low && secant < high && narrowing % 8 < 7 ? secant : (low + high) / 2;
      const slope = slopeAt(t);
      if (isFlat(slope)) return t;
      const side = Math.sign(slope);
      if (side < 0) [low, lowSlope, highSlope] = [t, slope, side === lastSide ? highSlope / 2 : highSlope];
      else [high, highSlope, lowSlope] = [t, slope, side === lastSide ? lowSlope / 2 : lowSlope];
      lastSide = side;
    }
    return low;
  }
}
