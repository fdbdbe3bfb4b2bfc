/**
 * The entries of the browser's history. An experiment that no link can hold travels in its entry's state. An entry
 * that Back or Forward leaves can no longer be written to, so its last edits wait here until it is returned to.
 */
import type { Experiment } from "../../core/experiment/experiment.ts";

export interface Page {
  readonly address: string;
  readonly unlinked?: Experiment;
}

const MOST_REMEMBERED = 20;

const remembered = new Map<number, Page>();
let key = 0;

export function writePage({ address, unlinked }: Page): void {
  try {
    history.replaceState({ key, unlinked }, "", address);
  } catch {
    // The state is too large for this browser, or came too soon after the last. `leavePage` still has it for this visit.
    if (unlinked) writePage({ address });
  }
}

export function leavePage(page: Page): void {
  remembered.set(key, page);
  if (remembered.size > MOST_REMEMBERED) remembered.delete([...remembered.keys()][0]);
}

/** The entry that the browser is now at, as it was left. */
export function enterPage(): Page {
  const state: { key?: number; unlinked?: Experiment } | null = history.state;
  key = state?.key ?? Math.random();
  const left = remembered.get(key);
  remembered.delete(key);
  const page = left ?? { address: location.href, unlinked: state?.unlinked };
  if (left || state?.key === undefined) writePage(page);
  return page;
}
