/** The strong Wolfe search of Nocedal and Wright, "Numerical Optimization", Algorithms 3.5 and 3.6, as one loop. */

/** The objective along x + t d. */
export interface Ray {
  /** The value and the slope at the last `probe`. */
  readonly probedValue: number;
  readonly probedSlope: number;
  probe(t: number): void;
  /** Remembers the last probe, which is the one to move to unless a later one is kept. */
  keep(): void;
}

const DECREASE = 1e-4;
const CURVATURE = 0.9;
const GROWTH = 4;
/** A new trial stays this share of the bracket away from both its ends. */
const MARGIN = 0.1;
/** At a kink no step meets the curvature condition, so the lowest is taken after this many trials past the first good one. */
const MOST_REFINEMENTS = 20;
/** Enough to shrink a step from the largest float to the smallest. */
const MOST_TRIALS = 700;

/** Where the cubic with these end values and slopes is lowest, as a share of the way. Slopes are per whole way. */
function cubicMinimiser(rise: number, nearSlope: number, farSlope: number): number {
  const bend = nearSlope + farSlope - 3 * rise;
  const root = Math.sqrt(bend * bend - nearSlope * farSlope);
  return 1 - (farSlope + root - bend) / (farSlope - nearSlope + 2 * root);
}

/**
 * Tries t = 1 first and never passes `longest`, where sufficient decrease is enough. A value or slope that is not finite
 * counts as too high. Returns the step that was kept last, or 0 if no step lowers the value.
 */
export function strongWolfe(ray: Ray, value: number, slope: number, longest = Infinity): number {
  if (!(slope < 0 && longest > 0)) return 0;
  let near = 0;
  let nearValue = value;
  let nearSlope = slope;
  let far = Infinity;
  let farValue = NaN;
  let farSlope = NaN;
  let t = Math.min(1, longest);
  for (let trial = 0, refinements = 0; trial < MOST_TRIALS && refinements < MOST_REFINEMENTS; trial++) {
    ray.probe(t);
    const { probedValue, probedSlope } = ray;
    const finite = Number.isFinite(probedValue) && Number.isFinite(probedSlope);
    const low = finite && probedValue <= value + DECREASE * t * slope && probedValue <= nearValue;
    if (low && (Math.abs(probedSlope) <= -CURVATURE * slope || (t === longest && probedSlope < 0))) {
      ray.keep();
      return t;
    }
    if (low && (probedValue < nearValue || (far === Infinity && probedSlope < 0))) {
      ray.keep();
      if (probedSlope * (far - near) > 0) {
        far = near;
        farValue = nearValue;
        farSlope = nearSlope;
      }
      near = t;
      nearValue = probedValue;
      nearSlope = probedSlope;
    } else {
      far = t;
      farValue = probedValue;
      farSlope = probedSlope;
    }
    if (near > 0) refinements++;
    if (far === Infinity) {
      t = Math.min(GROWTH * t, longest);
      continue;
    }
    const way = far - near;
    const lostInRounding = Math.abs(way * nearSlope) <= Number.EPSILON * Math.abs(nearValue);
    if (lostInRounding) break;
    const share = cubicMinimiser(farValue - nearValue, way * nearSlope, way * farSlope);
    t = near + way * (share > MARGIN ? Math.min(share, 1 - MARGIN) : MARGIN);
    if (t === near) break;
  }
  return nearValue < value ? near : 0;
}
