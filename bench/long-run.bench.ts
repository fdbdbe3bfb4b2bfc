/** The memory of a million traced iterations, streamed and joined as the page does it, against the same run untraced. */
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { joinTraces, type Trace, TraceRecorder } from "../core/experiment/trace.ts";
import { longRun, MILLION } from "./long-run.ts";
import { report } from "./measure.ts";

const SLICE = 60;

const [prepared] = prepare(longRun(MILLION)).runs;
const peakMegabytes = (): number => process.resourceUsage().maxRSS / 1024;

new Runner(prepared).advance();
const untraced = peakMegabytes();

const recorder = new TraceRecorder(prepared);
const runner = new Runner(prepared, recorder);
let trace: Trace | undefined;
while (!runner.done) {
  runner.advance(SLICE);
  trace = joinTraces(trace, recorder.take());
}
if (trace?.columns.iteration.at(-1) !== MILLION) throw new Error(`The run ended early. ${runner.result().message}`);

report("peak of the process, untraced", untraced, "MB");
report("peak of the process, traced", peakMegabytes(), "MB", 200);
report("ratio", peakMegabytes() / untraced, "times");
