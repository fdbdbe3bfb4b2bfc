/** Each family at a size and at ten times that size: how its preparation, its iteration and its memory grow. */
import { planOf } from "../core/experiment/plan.ts";
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { whenLoaded } from "../core/loading.ts";
import { numeral } from "../core/numerals.ts";
import { FAMILIES, type Family } from "./families.ts";
import { heldBytes, processorSeconds } from "./measure.ts";

/** Room for a logarithm, and for data that outgrow a cache. One power too many is a factor of 10. */
const SLACK = 3;
/** In seconds: work is repeated for this long, so that the clock can tell it. */
const LAP = 0.04;
const MOST_TICKS = 200;
/** Below these a figure is noise, so growth is counted from here. */
const FLOORS = { preparation: 1e-3, iteration: 1e-6, memory: 2 ** 18 };

type Costs = Record<keyof typeof FLOORS, number>;

/** The least of up to three laps, each the mean over the units of work that it got through. */
function least(work: () => { seconds: number; units: number }): number {
  let best = Infinity;
  for (let lap = 0, spent = 0; lap < 3 && spent < 10 * LAP; lap++) {
    let [seconds, units] = [0, 0];
    for (const end = processorSeconds() + LAP; units === 0 || processorSeconds() < end; ) {
      const done = work();
      seconds += done.seconds;
      units += done.units;
    }
    best = Math.min(best, seconds / units);
    spent += seconds;
  }
  return best;
}

function costsOf({ problem, method, params, whole }: Family, size: number): Costs {
  const stop = whole ? {} : { tolerance: 0, iterations: MOST_TICKS };
  const experiment = { problem: problem(size), runs: [{ method, params }], stop };
  const before = heldBytes();
  const [run] = prepare(experiment).runs;
  if (run.misfit) throw new Error(run.misfit);
  let runner = new Runner(run);
  const iteration = least(() => {
    runner = new Runner(run);
    if (!whole) runner.advance(Infinity, 0);
    const begin = processorSeconds();
    runner.advance(whole ? Infinity : 2000 * LAP);
    return { seconds: processorSeconds() - begin, units: whole ? 1 : Math.max(1, runner.run.tick) };
  });
  const memory = heldBytes() - before;
  runner.halt();
  const { status, message } = runner.result();
  if (status === "failed" && runner.run.tick === 0) throw new Error(message);
  const preparation = least(() => {
    const begin = processorSeconds();
    planOf(prepare(experiment));
    return { seconds: processorSeconds() - begin, units: 1 };
  });
  return { preparation, iteration, memory };
}

const only = new RegExp(process.env.FAMILY ?? "", "i");
console.log("| Family | Grows | Preparation | Iteration | Memory |\n|---|---|---|---|---|");
for (const family of FAMILIES.filter(({ name }) => only.test(name))) {
  const { name, grows, size, powers } = family;
  const [usual, large] = await whenLoaded(() => [costsOf(family, size), costsOf(family, 10 * size)]);
  const cells = (["preparation", "iteration", "memory"] as const).map((cost, i) => {
    const growth = Math.max(large[cost], FLOORS[cost]) / Math.max(usual[cost], FLOORS[cost]);
    const met = growth <= SLACK * 10 ** powers[i];
    if (!met) process.exitCode = 1;
    const figure =
      cost === "memory" ? `${Math.max(0, large[cost] / 1e6).toFixed(1)} MB` : `${numeral(1000 * large[cost], 2)} ms`;
    return `${figure}, ×${Math.round(growth)} of ${Math.round(10 ** powers[i])}${met ? "" : ", MISSED"}`;
  });
  console.log(`| ${name} | ${grows}, ${size} to ${10 * size} | ${cells.join(" | ")} |`);
}
