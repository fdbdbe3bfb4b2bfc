import { FormulaError } from "./formula/index.ts";

/** A stretch of a text, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Input that the lab refuses. The message is the field's path, then what is wrong there. */
export class ExperimentError extends Error {
  override readonly name = "ExperimentError";
  /** Such as `runs.0.params.step`; empty when the fault is in the document as a whole. */
  readonly path: string;
  readonly reason: string;
  /** The faulty part of the field's text, if the field is a formula. */
  readonly span: Span | undefined;

  constructor(path: string, reason: string, span?: Span) {
    super(path === "" ? reason : `${path}: ${reason}`);
    this.path = path;
    this.reason = reason;
    this.span = span;
  }
}

/** Does `work`, and lays a formula's fault at the door of the field at `path`. */
export function inField<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new ExperimentError(path, error.message, { start: error.start, end: error.end });
  }
}
