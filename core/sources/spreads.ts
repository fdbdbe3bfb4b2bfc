/** How light spreads along one axis, what a sensor reads of it, and the kernel that measures a step between spike lists. */

export type SpreadSpec =
  | { readonly type: "fast"; readonly width: number }
  | { readonly type: "cut-gaussian"; readonly deviation: number; readonly cutoff: number };

/** An even function that does not rise away from 0, with what it takes to bound its distance from a chord. */
export interface Bump {
  at(t: number): number;
  /** It is 0 from here on. */
  readonly radius: number;
  /** The largest size of its second derivative between kinks. */
  readonly curvature: number;
  readonly kinks: readonly { readonly at: number; readonly jump: number }[];
}

export interface Optics {
  spread(t: number): number;
  /** What a sensor reads of a unit spike at this offset. */
  readonly reading: Bump;
  readonly kernel: Bump;
  /** This axis's factor of L, for which |A mu|^2 <= L |mu|_D^2. */
  readonly L: number;
}

/** Past this, erf is 1 to the last bit. */
const ERF_FLAT = 6;

/** By a series of positive terms, so that nothing cancels. */
export function erf(x: number): number {
  if (Math.abs(x) >= ERF_FLAT) return Math.sign(x);
  let sum = x;
  for (let n = 3, term = x; Math.abs(term) > 1e-17 * Math.abs(sum); n += 2) {
    term *= (2 * x * x) / n;
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** The cubic B-spline, which is its own kernel. */
function fast(width: number, half: number): Optics {
  function spread(t: number): number {
    const r = Math.min(Math.abs(t) / width, 1);
    return (4 / width) * (r <= 0.5 ? 2 * r * r * (r - 1) + 1 / 3 : (2 / 3) * (1 - r) * (1 - r) * (1 - r));
  }
  function integral(t: number): number {
    const r = Math.min(Math.abs(t) / width, 1);
    return Math.sign(t) * (r <= 0.5 ? r * (4 / 3 + r * r * (2 * r - 8 / 3)) : 0.5 - (2 / 3) * (1 - r) ** 4);
  }
  return {
    spread,
    reading: {
      at: (t) => integral(t + half) - integral(t - half),
      radius: width + half,
      curvature: (32 * half) / width ** 3,
      kinks: [],
    },
    kernel: { at: spread, radius: width, curvature: 16 / width ** 3, kinks: [] },
    L: 2 * half,
  };
}

function cutGaussian(deviation: number, cutoff: number, half: number): Optics {
  const peak = 1 / (deviation * Math.sqrt(2 * Math.PI));
  const bell = (t: number): number => peak * Math.exp((-t * t) / (2 * deviation * deviation));
  const integral = (t: number): number => erf(Math.max(-cutoff, Math.min(t, cutoff)) / (deviation * Math.SQRT2)) / 2;
  const edges = [-cutoff - half, half - cutoff, cutoff - half, cutoff + half];
  return {
    spread: (t) => (Math.abs(t) <= cutoff ? bell(t) : 0),
    reading: {
      at: (t) => integral(t + half) - integral(t - half),
      radius: cutoff + half,
      curvature: (2 * half * peak + cutoff * bell(cutoff)) / deviation ** 2,
      kinks: edges.map((at) => ({ at, jump: bell(cutoff) })),
    },
    kernel: {
      at: (t) => (Math.abs(t) < 2 * cutoff ? (2 * cutoff - Math.abs(t)) * bell(t) : 0),
      radius: 2 * cutoff,
      curvature: (2 * cutoff * peak) / deviation ** 2 + (2 * peak) / deviation,
      kinks: [{ at: 0, jump: 2 * peak }, ...[-2 * cutoff, 2 * cutoff].map((at) => ({ at, jump: bell(at) }))],
    },
    // Valkonen's Example 3.8 has 1/peak here, which is no bound: forward-backward diverges with it.
    L: 2 * half * peak,
  };
}

/** `half` is half the width of a sensor. */
export const opticsOf = (spec: SpreadSpec, half: number): Optics =>
  spec.type === "fast" ? fast(spec.width, half) : cutGaussian(spec.deviation, spec.cutoff, half);

/** The largest value on [low, high] of a bump that is centred on 0. */
export const heightOn = (bump: Bump, low: number, high: number): number => bump.at(Math.max(low, Math.min(0, high)));

/** A bound on the distance between a bump and its chord over [low, high]. */
export function sagOn(bump: Bump, low: number, high: number): number {
  if (high <= -bump.radius || low >= bump.radius) return 0;
  const width = high - low;
  let sag = (bump.curvature * width * width) / 8;
  for (const { at, jump } of bump.kinks) if (low < at && at < high) sag += (jump * width) / 4;
  return sag;
}
