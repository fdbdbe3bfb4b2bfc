/** The nodes and the time that each tabled search over sets needs, also as a multiple of one plain worst case. */
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { numeral } from "../core/numerals.ts";
import { race, report } from "./measure.ts";

const onSet = (horizon: number, smoothness?: number) => ({
  class: {
    type: "constrained",
    objective: { type: "smooth-convex", L: 1 },
    set: { type: "convex-set", diameter: 1, smoothness },
    optimum: "boundary",
  },
  algorithm: { type: "frank-wolfe" },
  horizon,
  iterate: "best",
});
const projections = (horizon: number) => ({
  class: { type: "feasibility", set: { type: "convex-set" }, depth: 0.01 },
  algorithm: { type: "alternating-projections" },
  horizon,
});
const epismooth = (step: number) => ({
  class: { type: "epismooth", L: 1 },
  algorithm: { type: "epismooth-gradient", step },
  horizon: 1,
});

function search(problem: object, tolerance = 1e-3, maxNodes = 1) {
  const runs = [{ method: "performance-estimation", params: { maxNodes } }];
  return new Runner(prepare({ problem: { kind: "analysis", ...problem }, runs, stop: { tolerance } }).runs[0]).result();
}

type Search = readonly [name: string, ...Parameters<typeof search>];

const SEARCHES: readonly Search[] = [
  ...[1, 2, 3].map((steps): Search => [`Frank-Wolfe, beta = 5, N = ${steps}`, onSet(steps, 5), 0.01, 300]),
  ...[1, 2, 3, 4, 5, 6].map((steps): Search => [`projections, N = ${steps}`, projections(steps), 0.002, 300]),
  ...[1, 1.5, 1.8].map((step): Search => [`epismooth, step ${step}`, epismooth(step), 0.01, 1000]),
  ...[2, 5, 10, 50].map((beta): Search => [`Frank-Wolfe, beta = ${beta}, N = 10`, onSet(10, beta)]),
];

const [plain] = await race(() => search(onSet(10)));
report("Frank-Wolfe on any set, N = 10", plain.seconds, "s");
for (const [name, ...question] of SEARCHES) {
  const before = process.cpuUsage();
  const { nodes, lowerBound, upperBound } = search(...question).metrics as Record<string, number>;
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  const bracket = `${numeral(lowerBound, 5)} to ${numeral(upperBound, 5)}`;
  report(name, seconds, `s (${numeral(seconds / plain.seconds, 2)} plain), ${nodes} nodes, ${bracket}`);
}
