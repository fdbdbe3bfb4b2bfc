import type { PhaseDeclaration } from "../method.ts";
import { isNoisy, noisyGradientLine } from "../noise.ts";
import type { TwoStepPhase } from "./loop.ts";
import { LINE_SEARCH, SUBSPACE_SEARCH, type TwoStepValues } from "./params.ts";

export const PHASES: Record<TwoStepPhase, PhaseDeclaration> = {
  extrapolate: {
    line: "Look ahead $y_k = x_k + \\gamma (x_k - x_{k-1})$",
    words: "Before asking for the slope, the method looks ahead along its last move.",
  },
  gradient: {
    line: "Gradient $g_k = \\nabla f(y_k)$",
    words: "The gradient at $y_k$ points uphill, so the step will go the other way.",
  },
  step: {
    line: "Move $x_{k+1} = x_k + \\beta (x_k - x_{k-1}) - \\alpha g_k$",
    words: "Momentum carries the point on, while the gradient pulls it downhill.",
  },
  restart: {
    line: "Every $R$ steps, restart",
    words: "The point jumps to where it was about to look, and forgets its momentum.",
  },
};

const GRADIENT_AT_X: PhaseDeclaration = {
  line: "Gradient $g_k = \\nabla f(x_k)$",
  words: "The gradient points uphill, square to the contours, so the step will go the other way.",
};

function stepLine({ step, momentum }: TwoStepValues): PhaseDeclaration {
  if (step === LINE_SEARCH) {
    return {
      line: "Move to the lowest point along $-g_k$",
      words: "The move ends where the line touches a contour, so the next gradient is at right angles to this one.",
    };
  }
  if (step === SUBSPACE_SEARCH) {
    return {
      line: "Move to the lowest point of the plane of $g_k$ and $x_k - x_{k-1}$",
      words: "The step and the momentum are both the best possible. On a quadratic this is conjugate gradients.",
    };
  }
  if (momentum !== 0) return PHASES.step;
  return {
    line: "Move $x_{k+1} = x_k - \\alpha g_k$",
    words: "The point moves downhill, farther where the slope is steeper.",
  };
}

/** The general form, less the terms that these parameters make zero. */
export function pseudocode(values: TwoStepValues): Partial<Record<TwoStepPhase, PhaseDeclaration | null>> {
  const looksAhead = (values.extrapolation === "momentum" ? values.momentum : values.extrapolation) !== 0;
  return {
    ...(!looksAhead && { extrapolate: null, gradient: GRADIENT_AT_X }),
    ...(isNoisy(values) && { gradient: noisyGradientLine(looksAhead ? "y_k" : "x_k") }),
    step: stepLine(values),
    ...(values.restart === undefined && { restart: null }),
  };
}
