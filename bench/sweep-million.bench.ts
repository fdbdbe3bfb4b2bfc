/** The memory of the largest sweep that is allowed, against one of a hundred cells. */
import { runCommand } from "./command.ts";
import { heavyBallMap } from "./map.ts";
import { report } from "./measure.ts";

const SIDE = 1000;
const ITERATIONS = 10;

const small = await runCommand(heavyBallMap(10, ITERATIONS), ["--json", "--jobs", "2"]);
report("peak for a hundred cells", small.megabytes, "MB");
for (const format of ["--json", "--csv"]) {
  const { lines, bytes, megabytes } = await runCommand(heavyBallMap(SIDE, ITERATIONS), [format, "--jobs", "2"]);
  if (format === "--csv" && lines !== SIDE * SIDE + 1) throw new Error("Cells are missing.");
  report(`output of a million, ${format}`, bytes / 2 ** 20, "MB");
  report(`peak for a million, ${format}`, megabytes, "MB", 500);
}
