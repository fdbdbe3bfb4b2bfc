import type { Experiment } from "../core/index.ts";

export const MILLION = 1_000_000;

/** Kept whole, a million iterates of this run would take 800 MB. */
export const longRun = (iterations: number): Experiment => ({
  problem: { preset: "rosenbrock", dimension: 100 },
  runs: [{ method: "gradient-descent", params: { step: 1e-4 } }],
  stop: { iterations, tolerance: 0 },
});
