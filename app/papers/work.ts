/** Recomputes the tables on show, one at a time, on the pool. What has been computed is kept until the tab is closed. */
import { create } from "zustand";
import type { Layout } from "../../core/tables/layout.ts";
import type { Outcome } from "../../core/tables/trial.ts";
import { Pool } from "../../workers/pool.ts";
import { setPending } from "../state/pending.ts";

interface Work {
  /** The first is being computed, and the others wait. */
  readonly queue: readonly Layout[];
  /** Grows whenever there are more outcomes. */
  readonly revision: number;
  readonly fault: { readonly layout: Layout; readonly message: string } | undefined;
}

export const useWork = create<Work>(() => ({ queue: [], revision: 0, fault: undefined }));

const outcomes = new Map<string, Outcome>();

export const outcomeAt = (key: string): Outcome | undefined => outcomes.get(key);

export const missing = ({ trials }: Layout): Layout["trials"] => trials.filter(({ key }) => !outcomes.has(key));

/** In milliseconds. */
const REDRAW_GAP = 200;

let redraw: ReturnType<typeof setTimeout> | undefined;

function publish(): void {
  clearTimeout(redraw);
  redraw = undefined;
  useWork.setState(({ revision }) => ({ revision: revision + 1 }));
}

const pool = new Pool("table", () => {});

function setQueue(layouts: readonly Layout[]): void {
  const [before] = useWork.getState().queue;
  const queue = layouts.filter((layout) => missing(layout).length > 0);
  useWork.setState({ queue });
  publish();
  setPending("tables", queue.length > 0);
  if (queue.length === 0) pool.cancel();
  else if (queue[0] !== before) compute(queue[0]);
}

function compute(layout: Layout): void {
  const trials = missing(layout);
  const wanted = new Set(trials.map(({ key }) => key));
  pool.request(({ share, shares }) => trials.filter((_, i) => i % shares === share), trials.length, {
    news(finished) {
      for (const [key, outcome] of finished) {
        outcomes.set(key, outcome);
        wanted.delete(key);
      }
      if (wanted.size === 0) stop(layout);
      else if (finished.length > 0) redraw ??= setTimeout(publish, REDRAW_GAP);
    },
    fault({ message }) {
      useWork.setState({ fault: { layout, message } });
      stop(layout);
    },
  });
}

export function stop(layout: Layout): void {
  setQueue(useWork.getState().queue.filter((other) => other !== layout));
}

export function enqueue(layout: Layout): void {
  const { queue, fault } = useWork.getState();
  if (fault?.layout === layout) useWork.setState({ fault: undefined });
  // The least work goes first, so that a table of hours holds up no other.
  const runs = (waiting: Layout): number => missing(waiting).length;
  setQueue([...new Set([...queue, layout])].sort((a, b) => runs(a) - runs(b)));
}
