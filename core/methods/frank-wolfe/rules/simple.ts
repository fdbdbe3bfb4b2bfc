/** The rules that keep nothing from one step to the next. */
import type { Schedule } from "../../../params.ts";
import { type Geometry, parabolaStep, type StepRule, type Trial } from "./rule.ts";

export const OPEN_LOOP: Schedule = (k) => 2 / (k + 2);

export const scheduled = (schedule: Schedule): StepRule => ({
  choose({ longest }, k) {
    const step = schedule(k);
    return step >= 0
      ? Math.min(step, longest)
      : { status: "failed", message: `The step's formula is not a positive number at k = ${k}.` };
  },
});

export function shortStep(L: number, geometry: Geometry): StepRule {
  const trials: Trial[] = [];
  return {
    trials,
    choose({ descent, direction, longest }) {
      const bend = L * geometry.squaredLength(direction);
      const step = parabolaStep(descent, bend, longest);
      trials[0] = { step, accepted: true, curvature: L, bend };
      return step;
    },
  };
}

const SUFFICIENT = 1e-4;
const MOST_HALVINGS = 50;

export function armijo(): StepRule {
  const trials: Trial[] = [];
  return {
    trials,
    choose(segment) {
      trials.length = 0;
      for (let step = Math.min(1, segment.longest); trials.length <= MOST_HALVINGS; step /= 2) {
        const value = segment.valueAt(step);
        const accepted = Number.isFinite(value) && value <= segment.value - SUFFICIENT * step * segment.descent;
        trials.push({ step, accepted });
        if (accepted) return step;
      }
      return 0;
    },
  };
}
