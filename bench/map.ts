import type { Swept } from "../core/sweep/sweep.ts";

export const START = [-1.2, 1];

/** The heavy ball's step against its momentum. No cell diverges or stops early, so each takes all its steps. */
export const heavyBallMap = (side: number, iterations: number): Swept => ({
  problem: { kind: "minimize", objective: "100*(y - x^2)^2 + (1 - x)^2", start: START },
  runs: [{ method: "heavy-ball" }],
  stop: { iterations, tolerance: 0 },
  sweep: {
    axes: [
      { at: "runs.0.params.step", from: 1e-6, to: 5e-4, count: side, scale: "log" },
      { at: "runs.0.params.momentum", from: 0, to: 0.9, count: side },
    ],
  },
});
