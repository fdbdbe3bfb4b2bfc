/** What is on show at one moment of the filling, as a pure function of a step and the progress through it. */
import { easeCubicInOut, easeSinInOut, scaleLinear } from "d3";
import type { Vector } from "../../../core/linalg/vector.ts";
import type { Filling, Minimiser, Walk } from "../../../core/methods/lattice/filling.ts";
import type { Height } from "../../../core/methods/lattice/height.ts";

export interface Tide {
  /** The water is `share` of the way from one level to another. With no `from`, it comes up from the lowest ground. */
  readonly water: { readonly from: Height | undefined; readonly to: Height; readonly share: number } | undefined;
  /** How far the land has turned into Psi, and which minimiser that Psi is centred on. */
  readonly morph: number;
  readonly peak: Minimiser | undefined;
  /** The walks of this round as far as they have got, and the steps that the last has taken. */
  readonly walks: readonly Walk[];
  readonly steps: number;
  readonly walker: readonly number[];
}

/** The share of a flood in which the last Psi turns back into f, before the water moves. */
const THAW = 0.45;

const between = (from: Vector, to: Vector, share: number): Vector =>
  from.map((entry, i) => entry + share * (to[i] - entry));

/** A walk cut short after `steps`. Its legs lie along the axes. */
function cutShort(walk: Walk, steps: number): Walk {
  if (steps >= walk.steps) return walk;
  const corners = [walk.corners[0]];
  let left = steps;
  for (let i = 1; i < walk.corners.length && left > 0; i++) {
    const [from, to] = [walk.corners[i - 1], walk.corners[i]];
    const length = from.reduce((sum, entry, axis) => sum + Math.abs(to[axis] - entry), 0);
    corners.push(between(from, to, Math.min(1, left / length)));
    left -= length;
  }
  return { ...walk, corners, steps, outcome: "going" };
}

export function tideAt(filling: Filling, progress: number): Tide {
  const { stage, centre, previous, minimisers, walks, stepsBefore } = filling;
  const walk = walks.at(-1);
  const rescued = (from: Minimiser | undefined): boolean =>
    minimisers.some(({ number, escape: way }) => number === from?.number && way === "rescue");
  const still: Tide = {
    water: centre && { from: centre, to: centre, share: 1 },
    morph: centre && stage !== "rescue" && !rescued(centre) ? 1 : 0,
    peak: centre,
    walks,
    steps: walk?.steps ?? 0,
    walker: [...between(filling.from, filling.walker, progress)],
  };
  if (stage === "morph") return { ...still, morph: easeCubicInOut(progress) };
  if (stage === "walk" && walk) {
    const steps = stepsBefore + progress * (walk.steps - stepsBefore);
    const sofar = cutShort(walk, steps);
    return { ...still, walks: walks.with(-1, sofar), steps, walker: [...(sofar.corners.at(-1) ?? filling.walker)] };
  }
  if (stage !== "flood" || !centre) return still;
  const thaw = previous && !rescued(previous) ? THAW : 0;
  return {
    ...still,
    water: { from: previous, to: centre, share: easeSinInOut(Math.max(0, (progress - thaw) / (1 - thaw))) },
    morph: progress < thaw ? easeCubicInOut(1 - progress / thaw) : 0,
    peak: progress < thaw ? previous : centre,
  };
}

/** The water's level on a picture's own scale of heights, whose lowest ground is at `floor`. */
export function waterLevel(tide: Tide | undefined, scale: (height: Height) => number, floor = 0): number {
  if (!tide?.water) return -Infinity;
  const { from, to, share } = tide.water;
  return share === 1 ? scale(to) : (1 - share) * (from ? scale(from) : floor) + share * scale(to);
}

/**
 * Psi as it is drawn. Its hill spans only pi/2, nearly all of it in the first step, and its pits may be 1e20 deep. So
 * the hill goes by distance, as a share of the way to the farthest corner, and each part keeps its order alone.
 */
export const PSI = { rim: 0.17, peak: 1.25 };
export const hillAt = (share: number): number => PSI.rim + (PSI.peak - PSI.rim) * (1 - Math.min(1, share)) ** 3;
/** From those heights to 0..1, with a third for the pits: for an axis or a colour bar. */
export const psiScale = scaleLinear([0, PSI.rim, PSI.peak], [0, 1 / 3, 1]);
export const pitAt = (share: number): number => 0.8 * PSI.rim * (1 - share);
