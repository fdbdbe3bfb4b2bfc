/** One command with two threads, against two commands side by side with a shard each. */
import { runCommand } from "./command.ts";
import { heavyBallMap } from "./map.ts";
import { report } from "./measure.ts";

const SIDE = 100;
const ROUNDS = 3;
const experiment = heavyBallMap(SIDE, 20_000);

/** Wall time, since it is the sharing out that is measured. */
async function secondsOf(...commands: string[][]): Promise<number> {
  const begin = performance.now();
  const outputs = await Promise.all(commands.map((args) => runCommand(experiment, ["--csv", ...args])));
  if (outputs.reduce((sum, { lines }) => sum + lines - 1, 0) !== SIDE * SIDE) throw new Error("Cells are missing.");
  return (performance.now() - begin) / 1000;
}

let [threads, processes] = [Infinity, Infinity];
for (let round = 0; round < ROUNDS; round++) {
  threads = Math.min(threads, await secondsOf(["--jobs", "2"]));
  processes = Math.min(processes, await secondsOf(...["1/2", "2/2"].map((part) => ["--jobs", "1", "--shard", part])));
}
report("two threads", threads, "s");
report("two processes", processes, "s");
report("ratio", threads / processes, "times", 1.2);
