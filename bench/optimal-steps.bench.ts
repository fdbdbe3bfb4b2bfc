/** The boxes and the time that each tabled search needs to close its gap, beside one worst case of the same size. */
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { race, report } from "./measure.ts";

const PLAIN = { class: { type: "smooth-convex", L: 1 }, algorithm: { type: "gradient-descent" } };
const GRADIENT = { class: { type: "smooth-convex", L: 1, mu: 0.1 }, measure: "gradient-norm" };
const NONCONVEX = {
  class: { type: "smooth-nonconvex", L: 1 },
  measure: "gradient-norm",
  initial: "function-gap",
  iterate: "best",
};
const SEARCHES = [
  ["no momentum", PLAIN, [1, 2, 3]],
  ["smallest gradient", GRADIENT, [1, 2]],
  ["not convex", NONCONVEX, [1, 2]],
] as const;

function solved(problem: object, method: string, params = {}) {
  const [run] = prepare({ problem: { kind: "analysis", ...problem }, runs: [{ method, params }] }).runs;
  return new Runner(run).result();
}

for (const [name, question, horizons] of SEARCHES) {
  for (const horizon of horizons) {
    const before = process.cpuUsage();
    const { status, metrics } = solved({ ...question, horizon }, "optimal-steps", { startFrom: "gradient-descent" });
    const { user, system } = process.cpuUsage(before);
    if (status !== "certified") throw new Error(`The search for ${name} with N = ${horizon} left its gap open.`);
    const [seconds, boxes] = [(user + system) / 1e6, Number(metrics.nodes)];
    const algorithm = { type: "fixed-step", rows: metrics.rows };
    const [one] = await race(() => solved({ ...question, algorithm }, "performance-estimation"));
    report(`${name}, N = ${horizon}`, boxes, "boxes");
    report("  in all", seconds, "s");
    report("  a box against one worst case", seconds / boxes / one.seconds, "times");
  }
}
