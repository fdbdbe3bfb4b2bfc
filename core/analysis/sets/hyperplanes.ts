/**
 * Section 4 of Luner and Grimmer. A ball is always a worst set for the separating hyperplane method, so one small program
 * is exact. Here the ball has radius 1 and its centre at the origin.
 */
import { dot, norm, shifted, type Vector } from "../../linalg/vector.ts";
import type { Row } from "../algebra.ts";
import type { Work } from "../search/branch-and-bound.ts";
import type { Bracket } from "./bracket.ts";
import { algebra, Draft, lengthAt, productAt } from "./elastic.ts";

/** A walk in the plane on which every point is cut off from the ball's interior by the line with its normal. */
export interface Walk {
  readonly points: readonly Vector[];
  readonly normals: readonly Vector[];
}

export interface Escape {
  /** No nearer start lets every point fail. */
  readonly proved: number;
  readonly walk: Walk | undefined;
}

/** Shares by which to lengthen the start, until the walk fails throughout in spite of the solver's error. */
const NUDGES = [1e-12, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4];

/** Only |x| and <n, x> matter to the next |x|, so every instance unrolls into the plane. */
function walkFrom(length: number, steps: readonly number[], heights: readonly number[]): Walk | undefined {
  const [points, normals] = [[Float64Array.of(length, 0)] as Vector[], [] as Vector[]];
  for (const [k, height] of heights.entries()) {
    const x = points[k];
    const angle = Math.atan2(x[1], x[0]) - Math.acos(Math.min(1, Math.max(1, height) / norm(x)));
    normals.push(Float64Array.of(Math.cos(angle), Math.sin(angle)));
    if (!(dot(normals[k], x) >= 1 - 1e-12)) return undefined;
    if (k < steps.length) points.push(shifted(x, -steps[k], normals[k]));
  }
  return { points, normals };
}

/** The least distance from the centre at which the start and the point after each of these steps can all fail. */
export function* escapeOf(steps: readonly number[], bracket: Bracket<unknown>): Work<Escape | undefined> {
  const draft = new Draft();
  const unit = Math.sqrt(steps.length + 1);
  const start = algebra.combine([unit, draft.vector()]);
  const visits: { x: Row; n: Row }[] = [];
  for (let [k, x] = [0, start]; k <= steps.length; k++) {
    const n = draft.vector();
    draft.fixLength(n, 1);
    draft.require([[1, algebra.inner(n, x)]], -1);
    visits.push({ x, n });
    x = algebra.combine([1, x], [-(steps[k] ?? 0), n]);
  }
  const found = yield* bracket.prove(draft.maximising(algebra.sum([[-(unit ** -2), algebra.square(start)]])));
  if (!found) return undefined;
  const { instance, bound } = found;
  const proved = Math.max(1, unit * Math.sqrt(Math.max(0, -bound)));
  // A height that is 1 but for the solver's error would add that error up along the walk.
  const heights = visits.map(({ x, n }) => productAt(n, x, instance)).map((height) => (height < 1 + 1e-4 ? 1 : height));
  const length = Math.max(proved, lengthAt(start, instance));
  return { proved, walk: NUDGES.map((nudge) => walkFrom(length * (1 + nudge), steps, heights)).find(Boolean) };
}
