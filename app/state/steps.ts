/** The steps that can be undone. They share what they did not change, so each costs only what it replaced. */

export const MOST_STEPS = 200;
/** Numbers and characters in all the steps together: some tens of megabytes. */
export const MOST_WEIGHT = 4_000_000;

export interface Step<T> {
  readonly state: T;
  readonly weight: number;
}

/** How much of `value` is not shared with `other`. */
function weightOf(value: unknown, other: unknown): number {
  if (value === other) return 0;
  if (typeof value !== "object" || value === null) return typeof value === "string" ? value.length : 1;
  const [own, others] = [value, Object(other)] as Record<string, unknown>[];
  let weight = 1;
  for (const key of Object.keys(own)) weight += weightOf(own[key], others[key]);
  return weight;
}

/** `steps` and then `state`, which `next` replaces. The oldest go when there are too many, but never the newest. */
export function withStep<T>(steps: readonly Step<T>[], state: T, next: T): Step<T>[] {
  const all = [...steps, { state, weight: weightOf(state, next) }].slice(-MOST_STEPS);
  let weight = all.reduce((sum, step) => sum + step.weight, 0);
  while (weight > MOST_WEIGHT && all.length > 1) weight -= all.shift()?.weight ?? 0;
  return all;
}
