/** The steps that minimise the upper envelope of a self-concordant f along the segment. */
import { envelopeAt, type Order, reachOf, safeStep } from "../../../concordance/safe-step.ts";
import type { Objective } from "../../../functions/function.ts";
import { dot, norm, type Vector, zeros } from "../../../linalg/vector.ts";
import type { Ending } from "../../step.ts";
import type { Segment } from "../segment.ts";
import { MOST_REJECTIONS, TOO_MANY_REJECTIONS } from "./backtracking.ts";
import type { StepRule, Trial } from "./rule.ts";

export class SelfConcordant implements StepRule {
  order: Order;
  hessianCalls = 0;
  private readonly objective: Objective;
  private readonly image: Vector;

  constructor(objective: Objective, size: number, order: Order) {
    [this.objective, this.image, this.order] = [objective, zeros(size), order];
  }

  choose(segment: Segment): number | Ending {
    return this.stepFor(segment, segment.descent, this.bendOf(segment)).step;
  }

  metrics(): Record<string, unknown> {
    return { M: this.order.M, nu: this.order.nu, hessianCalls: this.hessianCalls };
  }

  protected bendOf({ x, direction }: Segment): number {
    this.hessianCalls++;
    this.objective.hessianTimes(x, direction, this.image);
    return dot(direction, this.image);
  }

  protected stepFor({ direction, longest }: Segment, descent: number, bend: number): { step: number; reach: number } {
    const reach = reachOf(this.order, norm(direction), bend);
    return { step: Math.min(longest, safeStep(this.order.nu, descent, bend, reach)), reach };
  }
}

const SHRINK = 0.9;
/** Doubling could never bring M back from 0. */
const LEAST_M = 1e-12;

/** Lets M sink, and doubles it whenever f comes out above the envelope. */
export class SelfConcordantBacktracking extends SelfConcordant {
  readonly trials: Trial[] = [];
  rejections = 0;

  override choose(segment: Segment): number | Ending {
    const { descent, value } = segment;
    const { nu } = this.order;
    const bend = this.bendOf(segment);
    this.trials.length = 0;
    for (let M = Math.max(SHRINK * this.order.M, LEAST_M); this.trials.length <= MOST_REJECTIONS; M *= 2) {
      this.order = { M, nu };
      const { step, reach } = this.stepFor(segment, descent, bend);
      const change = segment.valueAt(step) - value;
      const allowed = envelopeAt(nu, step, descent, bend, reach) + 1e-14 * Math.abs(value);
      const accepted = Number.isFinite(change) && change <= allowed;
      this.trials.push({ step, accepted });
      if (accepted) return step;
      this.rejections++;
    }
    return TOO_MANY_REJECTIONS;
  }
}
