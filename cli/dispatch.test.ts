import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { oneRun, untimed } from "../core/experiment/experiments.testing.ts";
import { readLink } from "../core/experiment/link.ts";
import { run } from "../core/index.ts";
import { galleryExperiment } from "../gallery/index.ts";
import { usage } from "./command.ts";
import { commands } from "./dispatch.ts";
import { command } from "./terminal.testing.ts";

const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, contents: string | Uint8Array): string {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const halving = (run = {}) =>
  oneRun({ objective: "x^2", start: [1] }, { params: { step: 0.25 }, ...run }, { iterations: 2 });

describe("run", () => {
  test("gives the library's result from every kind of source", async () => {
    const experiment = galleryExperiment("momentum");
    const text = JSON.stringify(experiment);
    const link = (await command(["link", "momentum"])).out;
    const sources = [
      ["momentum"],
      ["#g=momentum"],
      [link.trim()],
      ["-", link],
      ["-", text],
      [saved("a b (1) #g=x.json", text)],
      [saved("wide.json", Buffer.from(`\uFEFF${text}`, "utf16le"))],
    ];
    const wanted = (await run(experiment)).runs.map(untimed);
    for (const [source, input] of sources) {
      const { code, out, err } = await command(["run", source, "--json"], input);
      expect([code, err, JSON.parse(out).runs.map(untimed)]).toEqual([0, "", wanted]);
    }
  });

  test("prints a table, with messages and warnings below it", async () => {
    const { runs, ...rest } = halving();
    const wild = { ...runs[0], label: "Too long", params: { step: 1e7 } };
    const { code, out } = await command(["run", "-"], JSON.stringify({ ...rest, runs: [...runs, wild] }));
    expect(code).toBe(0);
    expect(out).toMatch(/^1 +gradient-descent +limit +2 +0\.0625 +0 +2 +[\d.]+ +0\.25$/m);
    expect(out).toMatch(/^2 +Too long +diverged/m);
    expect(out).toMatch(/^2 +Diverged at step 2.*\n +Warning: The step/m);
  });

  test("prints what it has when it is interrupted, and shows progress only to a person", async () => {
    const endless = oneRun({ objective: "x^2" }, {}, { iterations: 1e15, tolerance: 0 });
    const interruption = new AbortController();
    const shown: string[] = [];
    const { out } = await command(["run", "-", "--json"], JSON.stringify(endless), {
      interactive: true,
      interruption: () => interruption.signal,
      error: (text) => shown.push(text) && interruption.abort(),
    });
    expect(shown[0]).toMatch(/Run 1 of 1: [\d,]+ iterations/);
    expect(JSON.parse(out).runs).toMatchObject([{ status: "limit", message: "Stopped on request.", x: [0] }]);
  });

  test("warns of an encoding that it had to guess", async () => {
    const bytes = Buffer.from(JSON.stringify(halving({ label: "é" })), "latin1");
    const { out, err } = await command(["run", "-", "--json"], bytes);
    expect([JSON.parse(out).runs[0].label, err]).toEqual(["é", expect.stringContaining("Windows-1252")]);
  });
});

test("users' control characters never reach the terminal, and survive in JSON", async () => {
  const label = "a\x1b[2J\x07\x9b\x7f\r\n\u202eb";
  const labelled = JSON.stringify(halving({ label }));
  const outcomes = [
    await command(["run", "-", "--json"], labelled),
    await command(["run", "-"], labelled),
    await command(["run", "-"], JSON.stringify(halving({ [label]: 1 }))),
    await command(["run", "-"], JSON.stringify(oneRun({ objective: label }))),
    await command(["run", `${label}.json`]),
    await command([label]),
  ];
  expect(JSON.parse(outcomes[0].out).runs[0].label).toBe(label);
  for (const { out, err } of outcomes) expect(out + err).toMatch(/^[ -~\n]+$/);
});

test("link writes out the defaults, under any base", async () => {
  const { out } = await command(["link", "-", "--base", "https://example.org/lab/#old"], JSON.stringify(halving()));
  expect(out).toMatch(/^https:\/\/example\.org\/lab\/#e=[\w-]+\n$/);
  expect(readLink(out)).toMatchObject({
    document: { version: 1, runs: [{ seed: 1, params: { step: 0.25, momentum: 0 } }], stop: { tolerance: 1e-8 } },
  });
});

test("list names methods, presets and gallery entries", async () => {
  const listed = JSON.parse((await command(["list", "--json"])).out);
  expect(listed.methods).toContainEqual(expect.objectContaining({ id: "heavy-ball", name: "Heavy ball" }));
  expect(listed.presets).toContainEqual(expect.objectContaining({ id: "rosenbrock" }));
  expect(listed.gallery).toContainEqual(expect.objectContaining({ id: "momentum", title: expect.any(String) }));
  const { out } = await command(["list"]);
  for (const { id } of Object.values<{ id: string }[]>(listed).flat()) expect(out).toContain(`\n  ${id} `);
});

test("the help and the manual show every command, and the version is the package's", async () => {
  const manual = readFileSync("docs/command-line.md", "utf8");
  for (const args of [["--help"], ["run", "-h"], ["help"]]) {
    const { code, out } = await command(args);
    expect(code).toBe(0);
    for (const known of commands) for (const text of [out, manual]) expect(text).toContain(usage(known));
  }
  expect((await command(["--version"])).out).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

describe("refusals", () => {
  const huge = saved("huge.json", "");
  truncateSync(huge, 2 ** 26 + 1);

  test.each([
    ['did you mean "list"', ["lsit"]],
    ['did you mean "run"', ["valley.json"]],
    ["SOURCE is missing", ["run"]],
    ['unexpected argument "b"', ["run", "a", "b"]],
    ['did you mean "--json"', ["run", "momentum", "--jsno"]],
    ["--json takes no value", ["list", "--json=false"]],
    ["--port needs a value", ["--port"]],
    ['from 0 to 65535, got "70000"', ["serve", "--port", "70000"]],
    ["--base: expected an address", ["link", "momentum", "--base", "example.org"]],
    ['did you mean "momentum"', ["run", "momentun"]],
    ['did you mean "momentum"', ["run", "https://example.org/#g=momentun"]],
    ["has no #e=", ["run", "https://example.org/"]],
    ["cut off", ["run", "#e=q1YqKMpPyknN"]],
    ["there is no file", ["run", join(folder, "absent.json")]],
    ["is a folder", ["run", folder]],
    ["64 MB", ["run", huge]],
    ["64 MB", ["run", `#e=${deflateRawSync(Buffer.alloc(2 ** 26 + 1, " ")).toString("base64url")}`]],
    ["empty", ["run", "-"]],
  ])("say %j in one line, with exit code 2", async (words, args) => {
    const { code, out, err } = await command(args);
    expect([code, out]).toEqual([2, ""]);
    expect(err).toMatch(/^descent-lab: .*\n$/);
    expect(err).toContain(words);
  });

  test("stop reading an endless pipe at the limit", async () => {
    const megabyte = Buffer.alloc(2 ** 20, " ");
    let given = 0;
    async function* input() {
      while (++given) yield megabyte;
    }
    expect((await command(["run", "-"], "", { input })).err).toContain("64 MB");
    expect(given).toBe(65);
  });
});
