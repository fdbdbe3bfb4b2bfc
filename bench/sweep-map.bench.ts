/** A 100 x 100 map as one of the page's workers makes it, against one run of as many steps and against a plain loop. */
import { run } from "../core/index.ts";
import { readAxes, valuesAt } from "../core/sweep/axes.ts";
import { SweepTable } from "../core/sweep/table.ts";
import { sweepJob } from "../workers/jobs/sweep.ts";
import { heavyBallMap, START } from "./map.ts";
import { race, report } from "./measure.ts";

const SIDE = 100;
const CELLS = SIDE * SIDE;
const ITERATIONS = 1000;
const STEPS = CELLS * ITERATIONS;
/** Every 16th cell each way: a picture of 7 x 7. */
const COARSE_CELLS = 49;
const AGREEMENT = 1e-9;

const experiment = heavyBallMap(SIDE, ITERATIONS);
const firstShares: number[] = [];

function map(): ArrayLike<number> {
  const table = new SweepTable(CELLS, 1);
  const begin = performance.now();
  const job = sweepJob({ experiment, share: 0, shares: 1 });
  let first: number | undefined;
  for (let done = false; !done; ) {
    const slice = job.next({ halt: false });
    done = slice.done === true;
    if (slice.value) table.add(slice.value);
    if (table.finished >= COARSE_CELLS) first ??= performance.now() - begin;
  }
  firstShares.push((first ?? NaN) / (performance.now() - begin));
  if (!table.columns.iterations.every((count) => count === ITERATIONS)) throw new Error("A cell ended early.");
  return table.columns["x.0"];
}

async function oneRun(): Promise<ArrayLike<number>> {
  const runs = [{ method: "heavy-ball", params: { step: 1e-7, momentum: 0.5 } }];
  const result = await run({ problem: experiment.problem, runs, stop: { iterations: STEPS, tolerance: 0 } });
  if (result.runs[0].iterations !== STEPS) throw new Error(`The run ended early. ${result.runs[0].message}`);
  return [];
}

function cellByHand(step: number, momentum: number): number {
  let x = START[0];
  let y = START[1];
  let moveX = 0;
  let moveY = 0;
  for (let k = 0; k < ITERATIONS; k++) {
    const valley = y - x * x;
    moveX = momentum * moveX - step * (-400 * x * valley - 2 * (1 - x));
    moveY = momentum * moveY - step * 200 * valley;
    x += moveX;
    y += moveY;
  }
  return x;
}

const axes = readAxes(experiment.sweep);
const settings = Array.from({ length: CELLS }, (_, cell) => valuesAt(axes, cell) as number[]);
const byHand = (): number[] => settings.map(([step, momentum]) => cellByHand(step, momentum));

const [swept, single, plain] = await race<ArrayLike<number>>(map, oneRun, byHand);
if (!settings.every((_, cell) => Math.abs(swept.outcome[cell] - plain.outcome[cell]) <= AGREEMENT))
  throw new Error("The map and the plain loop end apart, so they did not do the same work.");

report("the map", (1e9 * swept.seconds) / STEPS, "ns a step");
report("one run of as many steps", (1e9 * single.seconds) / STEPS, "ns a step");
report("a plain loop", (1e9 * plain.seconds) / STEPS, "ns a step");
report("the map against the one run", swept.seconds / single.seconds, "times", 1.2);
report("the map against the plain loop", swept.seconds / plain.seconds, "times");
report("first coarse picture, in a cold worker", firstShares[0], "of the time");
report(
  "first coarse picture, middle round",
  firstShares.toSorted((a, b) => a - b)[firstShares.length >> 1],
  "of the time",
  0.05,
);
