/** The minimiser of a Newton model plus a simple term, by accelerated proximal steps with restarts. */
import type { SymmetricMap } from "../../linalg/spectrum.ts";
import { combine, distance, dot, norm, type Vector, zeros } from "../../linalg/vector.ts";
import { busy, type Steps } from "../step.ts";

const MOST_STEPS = 20_000;
const STEPS_UNTIMED = 200;
const POWER_STEPS = 12;

/** Near B's largest eigenvalue. It may fall short, since the solver raises it when a step shows more curvature. */
function steepness(times: SymmetricMap, size: number): number {
  let [v, image] = [zeros(size).map((_, i) => 1 + Math.cos(2.4 * i)), zeros(size)] as Vector[];
  let estimate = 0;
  for (let steps = 0; steps < POWER_STEPS; steps++) {
    times(v, image);
    estimate = norm(image) / norm(v);
    if (!(estimate > 0)) return 1;
    [v, image] = [combine(image, 1 / estimate, image, 0, image), v];
  }
  return 1.02 * estimate;
}

export interface Subproblem {
  readonly x: Vector;
  readonly gradient: Vector;
  readonly times: SymmetricMap;
  readonly prox: (point: Vector, step: number) => void;
  /** It ends when a step is this share of the first. */
  readonly tolerance: number;
}

/** Overwrites `p` with the minimiser of gradient'p + p'Bp/2 + g(x + p). */
export function* solveSubproblem({ x, gradient, times, prox, tolerance }: Subproblem, p: Vector): Steps<never, void> {
  const size = x.length;
  // Each point is kept with its image under B, so that a step takes one product.
  const [image, ahead, aheadImage, next, nextImage] = Array.from({ length: 5 }, () => zeros(size));
  const rounding = 2 * Number.EPSILON * Math.max(norm(x), Number.MIN_VALUE);
  let [L, momentum, first] = [steepness(times, size), 1, NaN];
  p.fill(0);
  for (let steps = 1; steps <= MOST_STEPS; steps++) {
    if (steps % STEPS_UNTIMED === 0) yield busy;
    for (let i = 0; i < size; i++) next[i] = x[i] + ahead[i] - (gradient[i] + aheadImage[i]) / L;
    prox(next, 1 / L);
    times(combine(next, 1, next, -1, x), nextImage);
    const length = distance(next, ahead);
    let [bend, uphill] = [0, 0];
    for (let i = 0; i < size; i++) {
      bend += (next[i] - ahead[i]) * (nextImage[i] - aheadImage[i]);
      uphill += (ahead[i] - next[i]) * (next[i] - p[i]);
    }
    if (bend > L * length * length && length > 1e-8 * Math.sqrt(dot(next, next))) {
      L *= 2;
      continue;
    }
    if (uphill > 0) momentum = 1;
    const following = (1 + Math.sqrt(1 + 4 * momentum * momentum)) / 2;
    const share = (momentum - 1) / following;
    combine(ahead, 1 + share, next, -share, p);
    combine(aheadImage, 1 + share, nextImage, -share, image);
    p.set(next);
    image.set(nextImage);
    momentum = following;
    if (Number.isNaN(first)) first = length;
    if (!(length > Math.max(tolerance * first, rounding))) return;
  }
}
