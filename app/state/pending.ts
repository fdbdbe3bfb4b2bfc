import { create } from "zustand";

/** The kinds of work that are under way. While there are any, the page says that it is busy. */
export const usePending = create<{ readonly work: ReadonlySet<unknown> }>(() => ({ work: new Set() }));

export function setPending(what: unknown, pending: boolean): void {
  const work = new Set(usePending.getState().work);
  if (work.has(what) === pending) return;
  if (pending) work.add(what);
  else work.delete(what);
  usePending.setState({ work });
}
