import { combine, dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { CountedObjective } from "../run.ts";

/** Relative to the slope at t = 0: a slope this small is rounding. */
const FLAT = 1e-15;
/** Doubling this often crosses any distance at which a run still counts as finite. */
const MOST_DOUBLINGS = 200;
const MOST_NARROWINGS = 200;
/** Relative to f at t = 0: a rise this small is rounding. */
const LEVEL = 1e-12;

/** f and its slope along the ray, at one point. */
export interface Reading {
  readonly value: number;
  readonly slope: number;
}

/** Where the slope turns upward, and whether it truly does so there and has not just met a wall of infinite slopes. */
interface Turn {
  readonly t: number;
  readonly genuine: boolean;
}

function findTurn(slopeAt: (t: number) => number, firstSlope: number, guess: number, longest: number): Turn {
  const isFlat = (slope: number): boolean => Math.abs(slope) <= -FLAT * firstSlope;
  let [low, lowSlope] = [0, firstSlope];
  let high = Math.min(guess, longest);
  let highSlope = slopeAt(high);
  for (let doubling = 0; highSlope < 0 && !isFlat(highSlope); doubling++) {
    if (high === longest || doubling === MOST_DOUBLINGS) return { t: high, genuine: false };
    [low, lowSlope] = [high, highSlope];
    high = Math.min(2 * high, longest);
    highSlope = slopeAt(high);
  }
  if (isFlat(highSlope)) return { t: high, genuine: true };

  // False position, with the Illinois rule against a stuck end and halving where a secant is no guide.
  let lastSide = 0;
  for (let narrowing = 0; narrowing < MOST_NARROWINGS && high - low > 4 * Number.EPSILON * high; narrowing++) {
    const secant = low + (lowSlope / (lowSlope - highSlope)) * (high - low);
    const t = secant > low && secant < high && narrowing % 8 < 7 ? secant : (low + high) / 2;
    const slope = slopeAt(t);
    if (isFlat(slope)) return { t, genuine: true };
    const side = Math.sign(slope);
    if (side < 0) [low, lowSlope, highSlope] = [t, slope, side === lastSide ? highSlope / 2 : highSlope];
    else [high, highSlope, lowSlope] = [t, slope, side === lastSide ? lowSlope / 2 : lowSlope];
    lastSide = side;
  }
  return { t: low, genuine: highSlope < Infinity };
}

/** Minimises along a ray to near machine precision. It follows the slope, because values go flat at half the digits. */
export class ExactLineSearch {
  private readonly objective: Pick<CountedObjective, "gradient">;
  private readonly trial: Vector;
  private readonly gradient: Vector;

  constructor(objective: Pick<CountedObjective, "gradient">, dimension: number) {
    this.objective = objective;
    this.trial = zeros(dimension);
    this.gradient = zeros(dimension);
  }

  /**
   * A t in [0, `longest`] at which f(x + t d) has a local minimum no higher than f(x), given the reading at t = 0 and
   * a first t to try. A point where f is not finite counts as too far.
   */
  minimise(x: Vector, d: Vector, first: Reading, guess: number, longest = Infinity): number {
    if (!(first.slope < 0)) return 0;
    let lastValue = first.value;
    const slopeUnder = (ceiling: number) => (t: number) => {
      lastValue = this.objective.gradient(combine(this.trial, 1, x, t, d), this.gradient);
      const slope = dot(this.gradient, d);
      return Number.isFinite(lastValue) && lastValue <= ceiling && !Number.isNaN(slope) ? slope : Infinity;
    };
    const { t } = findTurn(slopeUnder(Infinity), first.slope, guess, longest);
    const ceiling = first.value + LEVEL * Math.abs(first.value);
    if (lastValue <= ceiling) return t;
    // Either the search leapt a hump into a higher basin, or the values are down to their rounding. Only a hump has a turn before it.
    const nearer = findTurn(slopeUnder(ceiling), first.slope, t / 2, t);
    return nearer.genuine ? nearer.t : t;
  }
}
