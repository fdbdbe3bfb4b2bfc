/** The built command as a process. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "@playwright/test";
import { caseFiles, faultsOf, inputOf } from "../cli/cases.testing.ts";

const BIN = resolve(JSON.parse(readFileSync("package.json", "utf8")).bin["descent-lab"]);

function start(args: string[], input = ""): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [BIN, ...args], { timeout: 50_000 });
  child.stdin.end(input);
  return child;
}

async function outcomeOf(child: ChildProcessWithoutNullStreams) {
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { code, out, err };
}

async function serving(visit: (address: string) => Promise<void>): Promise<void> {
  const server = start(["--port", "0"]);
  try {
    const [line] = await once(server.stdout, "data");
    await visit(/http:\/\/127\.0\.0\.1:\d+\//.exec(String(line))?.[0] ?? "");
  } finally {
    server.kill();
  }
}

const wide = JSON.stringify({
  problem: { preset: "rosenbrock", dimension: 100_000 },
  runs: [{ method: "gradient-descent", params: { step: 1e-4 } }],
  stop: { iterations: 2 },
});

for (const [file, cases] of Object.entries(caseFiles)) {
  test(`the first answer and the first refusal of ${file}`, async () => {
    for (const item of [cases.find(({ expect }) => expect), cases.find(({ refused }) => refused)]) {
      if (item) expect(faultsOf(item, await outcomeOf(start(["run", "-", "--json"], inputOf(item))))).toEqual([]);
    }
  });
}

test("megabytes of output arrive whole", async () => {
  const { code, out } = await outcomeOf(start(["run", "-", "--json"], wide));
  expect([code, JSON.parse(out).runs[0].x.length]).toEqual([0, 100_000]);
});

test("a reader that leaves early causes no complaint", async () => {
  const child = start(["run", "-", "--json"], wide);
  child.stdout.once("data", () => child.stdout.destroy());
  const [err, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([code, err]).toEqual([0, ""]);
});

test("serve gives the site and nothing else, and a busy port is explained", async ({ request }) => {
  await serving(async (address) => {
    expect(await (await request.get(address)).text()).toContain("Descent Lab");
    for (const path of ["package.json", "node/cli.js"]) expect((await request.get(address + path)).status()).toBe(404);
    const { code, err } = await outcomeOf(start(["serve", "--port", new URL(address).port]));
    expect([code, err]).toEqual([2, expect.stringMatching(/^descent-lab: .*already in use.*\n$/)]);
  });
});

test("a link from the command line opens in the lab", async ({ page, baseURL }) => {
  const experiment = {
    problem: { kind: "minimize", objective: "(x - 3)^2 + y^2" },
    runs: [{ method: "heavy-ball", label: "From a terminal" }],
  };
  const { out } = await outcomeOf(start(["link", "-", "--base", baseURL ?? ""], JSON.stringify(experiment)));
  await page.goto(out.trim());
  await expect(page.getByRole("textbox", { name: "Objective" })).toHaveValue(experiment.problem.objective);
  await expect(page.getByRole("table", { name: "Results" })).toContainText("From a terminal");
});

test("a sweep whose later cell needs the linear programming solver runs, with threads and without", async () => {
  const values = [{ type: "simplex" }, { type: "polytope", A: [[1, 1]], b: [2], lower: 0 }];
  const experiment = JSON.stringify({
    problem: { kind: "minimize", objective: "-2x - y" },
    runs: [{ method: "frank-wolfe" }],
    sweep: { axes: [{ at: "problem.set", values }] },
  });
  for (const jobs of [[], ["--jobs", "2"]]) {
    const { out } = await outcomeOf(start(["run", "-", "--json", ...jobs], experiment));
    expect(JSON.parse(out).cells).toMatchObject([{ runs: [{ value: -2 }] }, { runs: [{ value: -4 }] }]);
  }
});
