import { type Vector, zeros } from "../linalg/vector.ts";
import type { FeasibleSet } from "../sets/set.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { coordinatePlane } from "./plane.ts";

/** Relative to the start: where an unbounded interval is cut off. */
const FAR = 1e3;

/** The convex pieces of a nonconvex set in the plane, or on the line, where each is an interval at height 0. */
export function piecesOf(set: FeasibleSet, start: Vector): Outline[] {
  if (start.length > 2) return [];
  return (set.pieces?.() ?? []).map((piece) => {
    const inside = zeros(start.length);
    piece.project?.(inside);
    if (start.length === 2) return outlineOf(piece, coordinatePlane(zeros(2), 0, 1), inside);
    return [-1, 1].map((side) => {
      const end = inside.map((entry) => entry + side * FAR * (1 + Math.abs(start[0] - entry)));
      piece.project?.(end);
      return [end[0], 0] as const;
    });
  });
}
