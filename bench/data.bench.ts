/** Time and peak memory of reading a table, from 2 MB to 20 MB. Each reading has a process to itself. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readTable } from "../core/data/read.ts";
import { seededRandom } from "../core/random.ts";
import { report } from "./measure.ts";

const MEGABYTES = [2, 6, 20];
/** How much more a megabyte may cost in the largest file than in the smallest. */
const LINEAR = 1.5;

const LINES: Record<string, (values: string[]) => string> = {
  CSV: (values) => values.join(","),
  LIBSVM: (values) => `1 ${values.map((value, j) => `${5 * j + 1}:${value}`).join(" ")}`,
};

async function measure(path: string): Promise<void> {
  const [memory, clock] = [process.memoryUsage.rss(), process.cpuUsage()];
  await readTable(readFileSync(path));
  const { user, system } = process.cpuUsage(clock);
  console.log(JSON.stringify([(user + system) / 1e6, (1024 * process.resourceUsage().maxRSS - memory) / 1e6]));
}

function compare(path: string): void {
  const random = seededRandom(1);
  for (const [format, line] of Object.entries(LINES)) {
    const block = Array.from(
      { length: 500 },
      () => `${line(Array.from({ length: 20 }, () => random.normal().toFixed(6)))}\n`,
    ).join("");
    const costs = MEGABYTES.map((size) => {
      writeFileSync(path, block.repeat(Math.round((size * 1e6) / block.length)));
      const printed = execFileSync(process.execPath, [...process.execArgv, process.argv[1], "--read", path], {
        encoding: "utf8",
      });
      const [seconds, memory]: number[] = JSON.parse(printed);
      report(`${format}, ${size} MB`, seconds, "s");
      report(`${format}, ${size} MB, peak memory added`, memory, "MB");
      return [seconds / size, memory / size];
    });
    for (const [k, what] of ["time", "memory"].entries()) {
      report(
        `${format}, ${what} a MB, largest over smallest`,
        costs[costs.length - 1][k] / costs[0][k],
        "times",
        LINEAR,
      );
    }
  }
}

if (process.argv[2] === "--read") await measure(process.argv[3]);
else {
  const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
  try {
    compare(join(folder, "table"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
