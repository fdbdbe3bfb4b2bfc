/** The algorithm of a question as a recurrence, in units of L = 1. */
import type { Recurrence } from "../../analysis/estimation/question.ts";
import { combine, shifted, zeros } from "../../linalg/vector.ts";
import type { Algorithm } from "../algorithm.ts";
import { coefficientsOf } from "../two-step/coefficients.ts";
import { twoStepMethods } from "../two-step/index.ts";
import type { SchemeValues } from "../two-step/scheme.ts";
import { optimizedStepper, type Rows, type Stepper, tableStepper } from "./steppers.ts";

function stepped(steps: number, begin: () => Stepper): Recurrence {
  return {
    steps,
    looksAhead: false,
    follow(start, gradientAt) {
      const [stepper, x, iterates] = [begin(), start.slice(), [start]];
      for (let k = 0; k < steps; k++) {
        stepper(x, gradientAt(iterates[k]));
        iterates.push(x.slice());
      }
      return iterates;
    },
  };
}

export const tableRecurrence = (rows: Rows): Recurrence => stepped(rows.length, () => tableStepper(rows));

/** The auxiliary sequence is that of the gradient points, of which the N-th is reached after N - 1 steps. */
function twoStepRecurrence({ values }: Algorithm, L: number, horizon: number): Recurrence {
  const auxiliary = values.sequence === "auxiliary";
  const steps = auxiliary ? Math.max(0, horizon - 1) : horizon;
  return {
    steps,
    looksAhead: values.extrapolation !== 0 && !auxiliary,
    follow(start, gradientAt) {
      const { step, momentum, extrapolation } = coefficientsOf(values as SchemeValues);
      const lastMove = zeros(start.length);
      const iterates = [start];
      for (let k = 0, age = 0, x = start, y = start; k < steps; k++) {
        combine(lastMove, momentum(k, age), lastMove, -L * step(k), gradientAt(y));
        x = shifted(x, 1, lastMove);
        y = shifted(x, extrapolation(k + 1, ++age), lastMove);
        if (age === values.restart) {
          [x, age] = [y, 0];
          lastMove.fill(0);
        }
        iterates.push(auxiliary ? y : x);
      }
      return iterates;
    },
  };
}

/** What keeps the algorithm from being unrolled, to follow "needs"; or undefined if nothing does. */
export function lackOf({ type, values }: Algorithm): string | undefined {
  if (type === "fixed-step" || type === "optimized-gradient") return undefined;
  if (!twoStepMethods.some(({ id }) => id === type)) return "gradient descent, a momentum method or a table of steps";
  if (typeof values.step === "string") return "steps that are fixed beforehand, and not found by a search";
  return values.restart === "best" ? "the restart period as a number" : undefined;
}

export const rowsOf = (algorithm: Algorithm | undefined): Rows | undefined =>
  algorithm?.type === "fixed-step" ? (algorithm.values.rows as Rows) : undefined;

/** For an algorithm with no lack. A table has its own horizon. It costs nothing until it is followed. */
export function recurrenceOf(algorithm: Algorithm, L: number, horizon: number): Recurrence {
  const rows = rowsOf(algorithm);
  if (rows) return tableRecurrence(rows);
  if (algorithm.type === "optimized-gradient") return stepped(horizon, () => optimizedStepper(horizon));
  return twoStepRecurrence(algorithm, L, horizon);
}
