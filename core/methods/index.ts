import { methods, needWhole } from "#catalogue";
import type { Method } from "./method.ts";

export { methods };

/** In the page, it throws `NotLoaded` for an id that may be in the part of the catalogue that has not come. */
export const findMethod = (id: string): Method | undefined => methods.find((method) => method.id === id) ?? needWhole();

/** The variant that a run was planned with. */
export function findForm({ method, form }: { method: string; form?: string }): Method | undefined {
  const found = findMethod(method);
  return found?.forms?.find((each) => each.form === form) ?? found;
}
