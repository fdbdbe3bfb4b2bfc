/** The worst case of a typed method against that of the same built-in one. */
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { race, report } from "./measure.ts";

const TWINS = {
  "gradient-descent": { steps: ["x = x - grad(f, x)/L"] },
  "fast-gradient": {
    setup: ["t = 1", "y = x"],
    steps: ["z = y - grad(f, y)/L", "u = (1 + sqrt(1 + 4*t^2))/2", "y = z + (t - 1)/u*(z - x)", "x = z", "t = u"],
  },
};

function worstCase(algorithm: object): number {
  const problem = { kind: "analysis", class: { type: "smooth-convex", L: 1 }, algorithm, horizon: 20 };
  return new Runner(prepare({ problem, runs: [{ method: "performance-estimation" }] }).runs[0]).result().value ?? NaN;
}

for (const [type, text] of Object.entries(TWINS)) {
  const [typed, builtIn] = [() => worstCase({ type: "custom", ...text }), () => worstCase({ type })];
  if (!(Math.abs(typed() / builtIn() - 1) < 1e-5)) throw new Error(`The two give ${typed()} and ${builtIn()}.`);
  const [ours, theirs] = await race(typed, builtIn);
  report(`${type} at N = 20, typed over built in`, ours.seconds / theirs.seconds, "times", 1.2);
}
