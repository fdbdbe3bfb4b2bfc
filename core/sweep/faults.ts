/** In a sweep, a fault is a cell's result and not the end of the work. */
import type { RunResult, RunSpec } from "../experiment/experiment.ts";
import { ExperimentError } from "../refusal.ts";

export function refusalOr<T>(work: () => T): T | ExperimentError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ExperimentError) return error;
    throw error;
  }
}

export function failedRun(spec: RunSpec | undefined, error: unknown): RunResult {
  return {
    method: String(spec?.method),
    status: "failed",
    iterations: 0,
    value: null,
    x: [],
    evaluations: { objective: 0, gradient: 0 },
    metrics: {},
    warnings: [],
    message: error instanceof Error ? error.message : String(error),
    seconds: 0,
    ...(typeof spec?.label === "string" && { label: spec.label }),
  };
}
