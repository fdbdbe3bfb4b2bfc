/** Whether a problem's sets fail to meet. */
import { identityMap } from "../linalg/linear-map.ts";
import { addScaled, combine, distance, dot, zeros } from "../linalg/vector.ts";
import { proximalFor } from "./term.ts";
import type { Terms } from "./terms.ts";

const MOST_STEPS = 400;
/** Closer than this, sets count as meeting. */
const TOUCHING = 1e-7;
/** Relative to the distance. A step this short has found the nearest points. */
const STILL = 1e-9;

/**
 * Projected gradient descent on the squared distances, which for two sets is alternating projection. For convex sets,
 * a point where it stands still at a positive distance proves that they are that far apart.
 */
export function distanceApart(terms: Pick<Terms, "first" | "blocks" | "gram">, size: number): number | undefined {
  const hard = terms.blocks.map(({ term, smoothing }) => Number(term.set !== undefined && smoothing === 0));
  const blocks = terms.blocks.filter((_, i) => hard[i]);
  const first = terms.first?.set && terms.first;
  const all = [...blocks.map(({ term }) => term), ...(first ? [first] : [])];
  if (all.length + Number(blocks.some(({ K }) => K)) < 2) return undefined;
  if (all.some(({ set, noProximal }) => set?.nonconvex || noProximal)) return undefined;
  const step = 1 / (terms.gram(hard) || 1);
  const parts = blocks.map(({ term, K = identityMap(size) }) => {
    return { K, project: proximalFor(term), u: zeros(term.size), near: zeros(term.size) };
  });
  const [x, moved, next, part] = [zeros(size), zeros(size), zeros(size), zeros(size)];
  const project = proximalFor(first);
  project(0, moved, x);
  for (let count = 0; count < MOST_STEPS; count++) {
    let squared = 0;
    moved.set(x);
    for (const { K, project: onto, u, near } of parts) {
      K.apply(x, u);
      onto(0, u, near);
      squared += dot(combine(u, 1, u, -1, near), u);
      K.adjoint(u, part);
      addScaled(moved, -step, part);
    }
    // With no set to hold x, it ends halfway between two sets, at half their distance from each.
    const gap = Math.sqrt(first || parts.length !== 2 ? squared : 2 * squared);
    if (!(gap > TOUCHING)) return undefined;
    project(0, moved, next);
    if (distance(next, x) <= STILL * gap * Math.sqrt(step)) return gap;
    x.set(next);
  }
  return undefined;
}
