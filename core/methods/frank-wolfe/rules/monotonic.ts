/** Carderera, Besançon and Pokutta: the open-loop step, unless it leaves the domain or raises f. */
import type { Ending } from "../../step.ts";
import type { Segment } from "../segment.ts";
import type { StepRule, Trial } from "./rule.ts";
import { OPEN_LOOP } from "./simple.ts";

export const VARIANTS = { skip: "Skip", halving: "Halve for good", stateless: "Halve afresh" } as const;

const MOST_HALVINGS = 60;
const NO_DESCENT: Ending = {
  status: "limit",
  message: `After ${MOST_HALVINGS} halvings the step still raises the objective or leaves its domain.`,
};

export class Monotonic implements StepRule {
  readonly trials: Trial[] = [];
  rejections = 0;
  domainRejections = 0;
  private readonly variant: keyof typeof VARIANTS;
  private readonly warn: (message: string) => void;

  constructor(variant: keyof typeof VARIANTS, warn: (message: string) => void) {
    this.variant = variant;
    this.warn = warn;
  }

  choose(segment: Segment, k: number): number | Ending {
    const { trials, variant } = this;
    trials.length = 0;
    const first = OPEN_LOOP(k) * (variant === "halving" ? 2 ** -this.rejections : 1);
    for (let step = first; trials.length <= MOST_HALVINGS; step /= 2) {
      const value = segment.valueAt(step);
      const outside = !Number.isFinite(value);
      const accepted = !outside && value <= segment.value;
      trials.push({ step, accepted, refusal: accepted ? undefined : outside ? "outside" : "f rose" });
      if (accepted) return step;
      this.rejections++;
      this.domainRejections += Number(outside);
      if (variant === "skip") return 0;
    }
    this.warn("The run ended where no step could be seen to descend, which is usually the floor of rounding.");
    return NO_DESCENT;
  }
}
