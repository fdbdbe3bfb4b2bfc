/** A worker's side of the conversation: it keeps the open jobs, and advances one by a slice when asked. */
import { ExperimentError, type Span } from "../core/refusal.ts";
import { type JobName, jobs } from "./jobs/index.ts";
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

export function openDesk() {
  const open = new Map<number, Job<unknown>>();

  function resume(lane: number, signal: Signal): Slice {
    try {
      const { value, done = true } = open.get(lane)?.next(signal) ?? {};
      if (done) open.delete(lane);
      return { news: value, done };
    } catch (error) {
      open.delete(lane);
      return { fault: faultOf(error) };
    }
  }

  return {
    ready: (): boolean => true,
    /** Begins a job in place of any that the lane had, and does its first slice. */
    begin(lane: number, name: JobName, request: unknown): Slice {
      open.set(lane, jobs[name](request as never));
      return resume(lane, { halt: false });
    },
    resume,
    drop: (lane: number): void => void open.delete(lane),
  };
}

export type Desk = ReturnType<typeof openDesk>;
