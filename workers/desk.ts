/** A worker's side of the conversation: it keeps the open jobs, and advances one by a slice when asked. */
import { NotLoaded } from "../core/loading.ts";
import { ExperimentError, type Span } from "../core/refusal.ts";
import { type JobName, jobNamed } from "./jobs/index.ts";
import type { Job, Signal } from "./jobs/job.ts";

/** An error as plain data. `path` is the field at fault, or empty if the fault is not the input's. */
export interface Fault {
  readonly message: string;
  readonly path: string;
  readonly reason: string;
  readonly span?: Span;
}

export type Slice = { readonly news: unknown; readonly done: boolean } | { readonly fault: Fault };

export function faultOf(error: unknown): Fault {
  if (error instanceof ExperimentError)
    return { message: error.message, path: error.path, reason: error.reason, span: error.span };
  const message = `The computation broke down: ${error instanceof Error ? error.message : String(error)}`;
  return { message, path: "", reason: message };
}

/** In milliseconds. A download is waited for in pieces, so that a slow line is not taken for a worker that hangs. */
const LOADING_SLICE = 200;

interface Open {
  readonly begin: () => Job<unknown>;
  job?: Job<unknown>;
  /** The download that it is waiting for. */
  loading?: Promise<void>;
}

export function openDesk() {
  const open = new Map<number, Open>();

  async function advance(entry: Open, signal: Signal): Promise<Slice> {
    if (entry.loading) {
      const pause = new Promise<true>((resolve) => setTimeout(resolve, LOADING_SLICE, true));
      if (await Promise.race([entry.loading, pause])) return { news: undefined, done: false };
      entry.loading = undefined;
    }
    try {
      entry.job ??= entry.begin();
      const { value, done = true } = entry.job.next(signal);
      return { news: value, done };
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      // The job begins again, as it would on a new worker.
      entry.job = undefined;
      entry.loading = error.load();
      return advance(entry, signal);
    }
  }

  async function resume(lane: number, signal: Signal): Promise<Slice> {
    const entry = open.get(lane);
    if (!entry) return { news: undefined, done: true };
    const slice = await advance(entry, signal).catch((error): Slice => ({ fault: faultOf(error) }));
    if (("fault" in slice || slice.done) && open.get(lane) === entry) open.delete(lane);
    return slice;
  }

  return {
    ready: (): boolean => true,
    /** Begins a job in place of any that the lane had, and does its first slice. */
    begin(lane: number, name: JobName, request: unknown): Promise<Slice> {
      open.set(lane, { begin: () => jobNamed(name)(request as never) });
      return resume(lane, { halt: false });
    },
    resume,
    drop: (lane: number): void => void open.delete(lane),
  };
}

export type Desk = ReturnType<typeof openDesk>;
