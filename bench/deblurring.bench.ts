/** An iteration of inertial primal-dual deblurring against NumPy and SciPy, its growth with the pixels, and its trace. */
import { type Prepared, prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { TraceRecorder } from "../core/experiment/trace.ts";
import { started } from "../core/methods/step.ts";
import { race, report } from "./measure.ts";
import { NO_SCIPY, runScipy } from "./scipy.ts";

const [SIZE, LARGE] = [256, 810];
const [STEP, DUAL_STEP, INERTIA, WEIGHT] = [10, 1 / 80, 0.2, 1e-4];
const ITERATIONS = 60;
const GROWTH = Number(((LARGE / SIZE) ** 2 * (Math.log(LARGE) / Math.log(SIZE))).toFixed(1));
/** What a trace of any length is meant to stay within. */
const TRACE_MEGABYTES = 32;

const deblurring = (size: number): Prepared =>
  prepare({
    problem: { preset: "tv-deblurring", size, weight: WEIGHT },
    runs: [
      {
        method: "primal-dual",
        params: { step: STEP, dualStep: DUAL_STEP, inertia: INERTIA, stopRule: "relative-change" },
      },
    ],
    stop: { iterations: 1e9, tolerance: 1e-12 },
  });

/** A run that is set up, and the bytes of the arrays that it holds. */
function begun(size: number): { prepared: Prepared; runner: Runner; bytes: number } {
  const [plain, count] = [Float64Array, { bytes: 0 }];
  globalThis.Float64Array = new Proxy(plain, {
    construct(_, given) {
      const array = Reflect.construct(plain, given);
      count.bytes += array.byteLength;
      return array;
    },
  });
  const prepared = deblurring(size);
  const runner = new Runner(prepared.runs[0]);
  runner.advance(Infinity, 3);
  globalThis.Float64Array = plain;
  return { prepared, runner, bytes: count.bytes };
}

/** What the recorder keeps of a run of this many ticks. It chooses by the tick alone, so the iterations are left out. */
function traceMegabytes({ runs: [run] }: Prepared, ticks: number): number {
  const [recorder, runner, step] = [new TraceRecorder(run), new Runner(run), started()];
  runner.run.value = 0;
  for (let tick = 0; tick <= ticks; tick += Math.max(1, Math.floor(tick / 1e5))) {
    runner.run.tick = tick;
    recorder.step(step, runner);
  }
  const { columns, points } = recorder.take();
  return [...Object.values(columns), points.x].reduce((sum, { byteLength }) => sum + byteLength, 0) / 2 ** 20;
}

const [small, large] = [begun(SIZE), begun(LARGE)];
small.runner.advance(Infinity, ITERATIONS);
const value = small.runner.run.currentValue();
const onwards = (runner: Runner, count: number) => () => runner.advance(Infinity, runner.run.tick + count);
const [quick, slow] = await race(onwards(small.runner, ITERATIONS), onwards(large.runner, ITERATIONS / 10));
report("an iteration at 256 x 256", (1e3 * quick.seconds) / ITERATIONS, "ms");

const seen = Float64Array.from(small.prepared.built.image?.damaged ?? []);
const peer = runScipy("bench/deblurring-scipy.py", [SIZE, ITERATIONS, STEP, DUAL_STEP, INERTIA, WEIGHT], seen);
if (peer) {
  if (Math.abs(peer.value - value) > 1e-9 * value) throw new Error(`The two ended at ${value} and ${peer.value}.`);
  report("NumPy and SciPy", (1e3 * peer.seconds) / ITERATIONS, "ms");
  report("the lab over NumPy and SciPy", quick.seconds / peer.seconds, "times", 1);
} else console.log(NO_SCIPY);

report("time at ten times the pixels", (10 * slow.seconds) / quick.seconds, "times", GROWTH);
report("arrays at 256 x 256", small.bytes / 2 ** 20, "MB");
report("arrays at ten times the pixels", large.bytes / small.bytes, "times", GROWTH);
for (const ticks of [1e3, 1e6, 1e9])
  report(
    `trace of ${ticks.toLocaleString("en")} iterations`,
    traceMegabytes(small.prepared, ticks),
    "MB",
    TRACE_MEGABYTES,
  );
