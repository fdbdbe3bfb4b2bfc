/** Algorithm 2 of Braun, Pokutta and Woodstock. It tests an inequality that holds for a convex f once M is at least L. */
import { distance, type Vector } from "../../linalg/vector.ts";
import { type Backing, Backtracking } from "../frank-wolfe/rules/backtracking.ts";
import { EUCLIDEAN } from "../frank-wolfe/rules/rule.ts";
import { roundingOf, type Segment } from "../frank-wolfe/segment.ts";
import type { Ending } from "../step.ts";

/** Relative. On a squared distance the test is an equality at M = L, which rounding must not decide. */
const ALLOWANCE = 1e-9;

const NOT_CONVEX: Ending = {
  status: "failed",
  message: 'The objective is not convex along this move, so no M can pass the test. Use the step "short".',
};

export class InterpolationBacktracking extends Backtracking {
  /** At the last trial point, which is the next iterate once it is accepted. */
  value = NaN;
  readonly gradient: Vector = this.scratch;
  private readonly aimWith: (curvature: number) => void;

  /** `aimWith` makes the segment's direction the whole move that the blocks take with this M. */
  constructor(size: number, backing: Backing, aimWith: (curvature: number) => void) {
    super(size, backing, EUCLIDEAN);
    this.aimWith = aimWith;
  }

  protected override testFrom(segment: Segment, first: number): number | Ending {
    const { x, smooth } = segment;
    const { gradient } = this;
    return this.raiseFrom(first, (curvature) => {
      this.aimWith(curvature);
      const y = segment.pointAt(1);
      this.value = smooth.valueAndGradient(y, gradient);
      let slope = 0;
      for (let i = 0; i < x.length; i++) slope += gradient[i] * (x[i] - y[i]);
      const have = segment.value - this.value - slope;
      if (!Number.isFinite(have)) return { step: 1, accepted: false, curvature };
      if (have < -ALLOWANCE * Math.max(1, Math.abs(segment.value))) return NOT_CONVEX;
      const need = distance(segment.gradient, gradient) ** 2 / (2 * curvature);
      return { step: 1, accepted: have + roundingOf(segment.value, this.value) >= need * (1 - ALLOWANCE), curvature };
    });
  }
}
