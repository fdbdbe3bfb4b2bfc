/** The value along the edge w + step e_j, and its maximum in closed form. */

export interface Edge {
  variance: number;
  leverage: number;
  /** The most weight that the point can lose. */
  room: number;
  /** The sum of the weights that count, or undefined under the floor rule, which charges k for a unit of weight. */
  mass: number | undefined;
  readonly crossSection: number;
}

/** A slope this near 0 is rounding. On a straight edge it would otherwise send the step to one end. */
const LEVEL = 1e-14;

export function gainAlong({ variance, leverage, mass, crossSection }: Edge, step: number): number {
  if (step === Infinity) return Math.log(variance * (mass ?? 1));
  const slack = 1 + step * leverage;
  // No slack is left only when a point that holds up Szz alone is dropped, and such a point has no variance.
  const spread = slack > LEVEL ? Math.log1p((step * variance) / slack) : 0;
  return spread - crossSection * (mass === undefined ? step : Math.log1p(step / mass));
}

/** The slope of the gain is 0 where a step^2 - 2 b step + c = 0. */
export function bestStep({ variance, leverage, room, mass, crossSection }: Edge): number {
  const a = leverage * (leverage + variance);
  const b = -leverage - variance / 2 + (mass === undefined ? 0 : variance / (2 * crossSection));
  const c = 1 - ((mass ?? 1) * variance) / crossSection;
  if (Math.abs(c) < LEVEL || (c > 0 && room >= (mass ?? Infinity))) return 0;
  const divisor = b - Math.sqrt(b * b - a * c);
  if (divisor < 0) return Math.max(c / divisor, -room);
  return c > 0 ? -room : Infinity;
}
