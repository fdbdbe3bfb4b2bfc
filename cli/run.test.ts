import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { oneRun } from "../core/experiment/experiments.testing.ts";
import { command } from "./terminal.testing.ts";

const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
afterAll(() => rmSync(folder, { recursive: true }));
const trace = join(folder, "trace.csv");

const halving = oneRun({ objective: "x^2", start: [-1] }, { params: { step: 0.25 }, label: "=2+2" }, { iterations: 2 });
const steps = { ...halving, sweep: { axes: [{ at: "runs.0.params.step", values: [0.25, 0] }] } };
const runWith = (experiment: object, ...args: string[]) => command(["run", "-", ...args], JSON.stringify(experiment));

test("CSV has a line a run, in which labels stay text and numbers stay numbers", async () => {
  expect((await runWith(halving, "--csv")).out).toMatch(
    /^run,method,label,status,iterations,value,.*,x1\n1,gradient-descent,'=2\+2,limit,2,0\.0625,0,2,.*,-0\.25\n$/,
  );
  const [heading, first, second] = (await runWith(steps, "--csv")).out.split("\n");
  expect(heading).toMatch(/^cell,runs\.0\.params\.step,run,/);
  expect([first, second]).toEqual([
    expect.stringMatching(/^1,0\.25,1,.*,-0\.25$/),
    expect.stringMatching(/^2,0,1,.*failed.*,$/),
  ]);
});

test("a sweep prints a table, with the reason for a failed cell", async () => {
  const { out } = await runWith(steps);
  expect(out).toMatch(/^0\.25 +1 +=2\+2 +limit +2 +0\.0625 +-0\.25$/m);
  expect(out).toMatch(/^0 +1 +=2\+2 +failed .*expected a number above 0/m);
});

test("a trace has every iterate, however long the run", async () => {
  const stop = { iterations: 20_000, tolerance: 0 };
  await runWith(oneRun({ objective: "x", start: [0, 7] }, { params: { step: 1 } }, stop), "--trace", trace);
  const [heading, ...lines] = readFileSync(trace, "utf8").trimEnd().split("\n");
  expect(heading).toBe("run,method,label,iteration,tick,phase,value,residual,cost,x1,x2");
  expect(lines).toHaveLength(20_001);
  expect(lines.slice(1).every((line, i) => line.endsWith(`,${i + 1},step,${-i - 1},1,${2 * i + 2},${-i - 1},7`))).toBe(
    true,
  );
});

test.each([
  ["--jobs: expected a whole number", ["--jobs", "0"]],
  ["--jobs: expected a whole number", ["--jobs", "1.5"]],
  ["I from 1", ["--shard", "0/2"]],
  ["I from 1", ["--shard", "3/2"]],
  ["only a sweep", ["--shard", "1/2"]],
  ["choose one", ["--json", "--csv"]],
  ["--trace: cannot write", ["--trace", join(folder, "absent", "trace.csv")]],
])("refuses with %j", async (words, args) => {
  expect(await runWith(halving, ...args)).toEqual({ code: 2, out: "", err: expect.stringContaining(words) });
});

test("a trace replaces neither the experiment nor, when the input is refused, anything else", async () => {
  const file = join(folder, "experiment.json");
  writeFileSync(file, JSON.stringify(halving));
  expect((await command(["run", file, "--trace", file])).code).toBe(2);
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(halving);
  const untouched = join(folder, "untouched.csv");
  expect((await runWith({ ...steps, runs: [] }, "--trace", untouched)).code).toBe(2);
  expect(existsSync(untouched)).toBe(false);
});

test("a sweep shows its progress to a person, and clears it", async () => {
  const { err } = await command(["run", "-"], JSON.stringify(steps), { interactive: true });
  expect([/\d+%: \d cells? of 2/.test(err), err.endsWith("\r\x1b[K")]).toEqual([true, true]);
});
