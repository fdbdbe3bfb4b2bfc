import type { Order } from "../../../concordance/safe-step.ts";
import { dot, norm, type Vector } from "../../../linalg/vector.ts";
import type { Ending } from "../../step.ts";
import type { Segment } from "../segment.ts";

/** A step that a rule tried. With a curvature, it is the lowest point of that parabola. */
export interface Trial {
  readonly step: number;
  readonly accepted: boolean;
  readonly curvature?: number;
  /** The curvature times the direction's squared length: the parabola's second derivative in t. */
  readonly bend?: number;
  /** Why it was refused, in a word or two, for a rule whose trials are drawn on the map. */
  readonly refusal?: "outside" | "f rose";
}

export interface StepRule {
  /** A step from 0 to the segment's longest, or why there is none. It is asked only when the direction goes downhill. */
  choose(segment: Segment, k: number): number | Ending;
  /** What the last choice tried, for pictures. */
  readonly trials?: readonly Trial[];
  /** For a rule with a test loop: the rejections so far, the last and the largest accepted M, and the adaptive rule's gamma. */
  readonly rejections?: number;
  readonly curvature?: number;
  readonly maxCurvature?: number;
  readonly scaling?: number;
  /** For a rule that goes by self-concordance. */
  readonly order?: Order;
  metrics?(): Record<string, unknown>;
}

/** How a rule measures. */
export interface Geometry {
  squaredLength(direction: Vector): number;
  /** The length of a move of `step` along a direction. */
  moveLength(move: Vector, step: number): number;
  /** The length of a difference of gradients. */
  dualLength(change: Vector): number;
}

export const EUCLIDEAN: Geometry = {
  squaredLength: (direction) => dot(direction, direction),
  moveLength: (move) => norm(move),
  dualLength: norm,
};

/** The lowest point, up to `longest`, of the parabola with this slope and this second derivative. */
export const parabolaStep = (descent: number, bend: number, longest: number): number =>
  Math.min(descent / bend, longest);
