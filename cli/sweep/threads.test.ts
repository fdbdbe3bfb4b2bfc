/** Threads and signals need the built command, so these tests build one of their own. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { oneRun, untimed } from "../../core/experiment/experiments.testing.ts";
import { run, type SweepResult } from "../../core/index.ts";
import { readShards } from "../../core/sweep/shards.ts";

// Inside the project, where the built files can find its packages.
mkdirSync("dist", { recursive: true });
const folder = mkdtempSync(resolve("dist", "threads-"));
const cli = join(folder, "cli.js");
beforeAll(() => build({ configFile: "vite.node.config.ts", build: { outDir: folder } }));
afterAll(() => rmSync(folder, { recursive: true }));

const noisy = {
  ...oneRun({ objective: "x^2 + 5y^2", start: [1, 1] }, { method: "heavy-ball", params: { noise: 0.1 } }),
  sweep: {
    axes: [
      { at: "runs.0.params.step", from: 0, to: 0.4, count: 9 },
      { at: "runs.0.seed", values: [1, 2, 3] },
      { at: "stop.iterations", values: [3, 400] },
    ],
  },
};
const timeless = ({ cells }: SweepResult) => cells.map((cell) => ({ ...cell, runs: cell.runs.map(untimed) }));
const wanted = timeless(await run(noisy));
const printed = (...args: string[]) =>
  execFileSync(process.execPath, [cli, "run", "-", ...args], { input: JSON.stringify(noisy), encoding: "utf8" });

test("any number of threads gives the library's cells, and the same trace", () => {
  const traces = ["1", "3"].map((jobs) => {
    const result = JSON.parse(printed("--json", "--jobs", jobs, "--trace", join(folder, "trace.csv")));
    expect([Object.keys(result), timeless(result)]).toEqual([["cells"], wanted]);
    return readFileSync(join(folder, "trace.csv"), "utf8");
  });
  expect(traces[0] === traces[1]).toBe(true);
  const ticks = wanted.reduce(
    (sum, { runs: [{ status, iterations }] }) => sum + (status === "failed" ? 0 : iterations + 1),
    0,
  );
  expect(traces[0].trimEnd().split("\n")).toHaveLength(ticks + 1);
});

const hasParallel = spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout?.includes("GNU parallel");

test.skipIf(!hasParallel)("the manual's shards under GNU parallel make up the whole sweep", () => {
  const line = /^parallel .*--json.*$/m.exec(readFileSync("docs/command-line.md", "utf8"))?.[0] ?? "false";
  writeFileSync(join(folder, "map.json"), JSON.stringify(noisy));
  const env = { ...process.env, PARALLEL_HOME: folder, NODE: process.execPath };
  execFileSync("bash", ["-c", line.replace("descent-lab", '"$NODE" cli.js')], { cwd: folder, env });
  const files = [1, 2, 3, 4].map((index) => JSON.parse(readFileSync(join(folder, `part-${index}.json`), "utf8")));
  expect(files[1].shard).toEqual({ index: 2, count: 4 });
  const cells = timeless({ cells: files.flatMap((file) => file.cells) });
  expect(cells).toHaveLength(wanted.length);
  expect(cells).toEqual(expect.arrayContaining(wanted));
  expect([...readShards(files).batch.columns.iterations]).toEqual(wanted.map(({ runs }) => runs[0].iterations));
});

test.skipIf(process.platform === "win32").each([
  ["SIGINT", "1", 130, [1, 2]],
  ["SIGTERM", "2", 143, [1, 2, 3]],
] as const)("%s with --jobs %s writes the finished cells, while one is stuck", async (signal, jobs, code, finished) => {
  const axes = [{ at: "stop.iterations", values: [1, 2, 1e15, 3] }];
  const stuck = { ...oneRun({ objective: "x^2", start: [1] }, {}, { tolerance: 0 }), sweep: { axes } };
  // Progress is what tells that the cells are done, and only a terminal gets it.
  const asTerminal = "data:text/javascript,process.stderr.isTTY = true";
  const child = spawn(process.execPath, ["--import", asTerminal, cli, "run", "-", "--json", "--jobs", jobs]);
  child.stdin.end(JSON.stringify(stuck));
  const chunks: Buffer[] = [];
  child.stdout.on("data", (chunk) => chunks.push(chunk));
  child.stderr.on(
    "data",
    (chunk) => chunk.includes(`${finished.length} cells of 4`) && !child.killed && child.kill(signal),
  );
  expect((await once(child, "close"))[0]).toBe(code);
  const { cells }: SweepResult = JSON.parse(Buffer.concat(chunks).toString());
  expect(cells.map(({ runs }) => runs[0].iterations)).toEqual(finished);
});
