/** The package as another project gets it: installed by npm, away from this checkout and its node_modules. */
import { exec, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "./lab.ts";

const CONSUMER = `import { type Experiment, ExperimentError, run } from "descent-lab";
const experiment: Experiment = { problem: { kind: "minimize", objective: "(x - 3)^2" }, runs: [{ method: "heavy-ball" }] };
const x: (number | null)[] = (await run(experiment)).runs[0].x;
// @ts-expect-error
const wrong: Experiment["problem"] = { kind: "minimize", objective: 3 };
const path = await run({ ...experiment, problem: wrong }).catch((error) => error instanceof ExperimentError && error.path);
console.log(JSON.stringify({ x, path }));
`;

/** It needs the parts that are loaded late: the sweep's threads, and the linear programming solver. */
const SWEEP = {
  problem: { kind: "minimize", objective: "-2x - y", set: { type: "polytope", A: [[1, 1]], b: [2], lower: 0 } },
  runs: [{ method: "frank-wolfe" }],
  sweep: { axes: [{ at: "problem.set.b.0", values: [1, 2] }] },
};

/** As settings, so that they reach the npm that npm itself starts to build a git dependency. */
const env = { ...process.env, npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };
const shell = async (command: string, cwd: string) => (await promisify(exec)(command, { cwd, env })).stdout;

async function tarball(folder: string) {
  await shell(`npm pack --ignore-scripts --pack-destination "${folder}"`, ".");
  return join(folder, readdirSync(folder).find((name) => name.endsWith(".tgz")) ?? "");
}

/** A repository of the working tree, with no build in it: npm has to make one. */
async function gitUrl(folder: string) {
  const clone = join(folder, "clone");
  const left = [".git", "node_modules", "dist", "test-results"];
  for (const name of readdirSync(".")) if (!left.includes(name)) cpSync(name, join(clone, name), { recursive: true });
  const settings = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
  await shell(`git init -q && git add -A && git ${settings} commit -qm test`, clone);
  return `git+${pathToFileURL(clone)}`;
}

let folder: string;
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
});
test.afterEach(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));

for (const [name, source] of Object.entries({ "a tarball": tarball, "a git URL": gitUrl }))
  test(`installed from ${name}, it serves the lab, runs experiments, and is imported with its types`, async ({
    lab,
    page,
    request,
  }) => {
    test.setTimeout(400_000);
    const project = join(folder, "project");
    mkdirSync(project);
    const files = {
      "package.json": '{"type": "module"}',
      "consumer.ts": CONSUMER,
      "sweep.json": JSON.stringify(SWEEP),
    };
    for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
    await shell(`npm install "${await source(folder)}"`, project);

    const home = join(project, "node_modules/descent-lab");
    expect(readdirSync(home).sort()).toEqual(["LICENSE", "README.md", "dist", "docs", "package.json"]);
    expect(existsSync(join(project, "node_modules/react"))).toBe(false);

    const { cells } = JSON.parse(await shell("npx --no descent-lab run sweep.json --json --jobs 2", project));
    expect(cells).toMatchObject([{ runs: [{ value: -2 }] }, { runs: [{ value: -4 }] }]);

    const tsc = resolve("node_modules/typescript/bin/tsc");
    await shell(`node "${tsc}" --strict --module nodenext --ignoreConfig consumer.ts`, project);
    expect(JSON.parse(await shell("node consumer.js", project))).toEqual({ x: [3], path: "problem.objective" });
    const schema = await shell(`node -p "require('descent-lab/experiment.schema.json').title"`, project);
    expect(schema).toContain("Descent Lab");

    const { bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    const server = spawn(process.execPath, [join(home, bin["descent-lab"]), "--port", "0"], { cwd: project });
    try {
      const address = /http:\S+\//.exec(String(await once(server.stdout, "data")))?.[0];
      await page.goto(`${address}#g=momentum`);
      await expect(lab.results.filter({ hasText: "converged" }).first()).toBeVisible();
      expect((await request.get(`${address}experiment.schema.json`)).ok()).toBe(true);
      for (const path of ["package.json", "sweep.json", "node/cli.js", "..%2fnode/cli.js", "docs/README.md"])
        expect((await request.get(address + path)).status(), path).toBe(404);
    } finally {
      server.kill();
    }
  });
