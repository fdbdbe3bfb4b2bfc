/** The ranges and bounds of Penton Machado's theorems, with the constants put right. */
import type { Steps } from "./separator.ts";

/** 1 for exact steps, and less the larger the relative error. */
export function exactness(relativeError: number): number {
  const rest = 1 - relativeError ** 2;
  return rest / (1 + Math.sqrt(1 - rest * rest));
}

export const relaxationLimit = (inertia: number): number =>
  inertia >= 1 ? 0 : (2 * (1 - inertia) ** 2) / (2 * (1 - inertia) ** 2 + 3 * inertia - 1);

/** Above 0 exactly where the coupling is covered. */
export const couplingRoom = (
  { step, secondStep, coupling }: Steps,
  relativeError: number,
  squaredNorm: number,
): number =>
  (exactness(relativeError) ** 2 * secondStep) / step - (coupling === 0 ? 0 : (coupling ** 2 * squaredNorm) / 4);

/**
 * The squared distance to a solution stays within this multiple of the first. The paper prints the last term of q as
 * 2 beta - 1, and drops the leading 1 here, without which its bounds would be 0 when there is no inertia.
 */
export function growth(inertia: number, relaxation: number): number {
  const q = 2 * (1 / relaxation - 1) * inertia ** 2 - (4 / relaxation - 1) * inertia + 2 / relaxation - 1;
  return 1 + (inertia * (1 + inertia) * (2 - inertia)) / ((1 - inertia) ** 2 * q);
}

/** No projection takes a smaller multiple of the normal than this. */
export function leastWeight(steps: Steps, relativeError: number, squaredNorm: number): number {
  const [low, high] = [Math.min(steps.step, steps.secondStep), Math.max(steps.step, steps.secondStep)];
  const rho = exactness(relativeError);
  const zeta = (low * couplingRoom(steps, relativeError, squaredNorm)) / (2 * rho * high ** 2);
  const C = (2 / low ** 2) * (1 / rho ** 2 + (4 * high) / low);
  return zeta / (2 * Math.max(1, squaredNorm) * (C + 1));
}
