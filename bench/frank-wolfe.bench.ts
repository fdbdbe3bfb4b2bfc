/** A Frank-Wolfe iteration should cost its gradient, its oracle and a few passes over x, and keep nothing. */
import { type Experiment, run } from "../core/index.ts";
import { againstLoop } from "./against-loop.ts";
import { report } from "./measure.ts";

const ITERATIONS = 2000;

const onSimplex = (size: number, iterations: number) =>
  ({
    problem: { kind: "minimize", dimension: size, objective: "sum(i,1,n,(1 + i/n)*x[i]^2)", set: { type: "simplex" } },
    runs: [{ method: "frank-wolfe", params: { step: "open-loop" } }],
    stop: { iterations, tolerance: 0 },
  }) satisfies Experiment;

function byHand(size: number): Float64Array {
  const x = new Float64Array(size);
  x[0] = 1;
  for (let k = 0; k < ITERATIONS; k++) {
    let [best, least] = [0, Infinity];
    for (let i = 0; i < size; i++) {
      const slope = 2 * (1 + (i + 1) / size) * x[i];
      if (slope < least) [best, least] = [i, slope];
    }
    const step = 2 / (k + 2);
    for (let i = 0; i < size; i++) x[i] *= 1 - step;
    x[best] += step;
  }
  return x;
}

for (const size of [1000, 10_000]) {
  console.log(`  n = ${size}`);
  await againstLoop(onSimplex(size, ITERATIONS), () => byHand(size));
}

async function peakAfter(iterations: number): Promise<number> {
  await run(onSimplex(100, iterations));
  return process.resourceUsage().maxRSS;
}

const short = await peakAfter(100_000);
report("peak memory, ten times the iterations", (await peakAfter(1_000_000)) / short, "times", 1.2);
