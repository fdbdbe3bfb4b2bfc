/**
 * What has been released keeps working. The files beside this one were written by the versions that brought each thing in.
 * Add to them, but change nothing in them, except to correct a result that was wrong.
 */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readLink } from "../../core/experiment/link.ts";
import * as library from "../../core/index.ts";
import { findMethod } from "../../core/methods/index.ts";
import { findPreset } from "../../core/problems/index.ts";
import { gallery } from "../../gallery/index.ts";
import { lessons } from "../../lessons/index.ts";
import { papers } from "../../papers/index.ts";
import { commands } from "../dispatch.ts";
import { command } from "../terminal.testing.ts";
import links from "./links.json";
import names from "./names.json";

const words = (text) => text.split(" ").filter(Boolean);
const expectAll = (found, promised) => expect(words(promised).filter((word) => !found.includes(word))).toEqual([]);
const beside = (name) => new URL(name, import.meta.url);

test.each(Object.entries(links))("the link of %s opens, and gives what it gave", async (_, { link, runs }) => {
  const { sweep: __, ...experiment } = readLink(link).document;
  const results = (await library.run(experiment)).runs;
  expect(results.map(({ method, status }) => [method, status])).toEqual(
    runs.map(({ method, status }) => [method, status]),
  );
  for (const [i, { value, metrics }] of runs.entries()) {
    expect(Math.abs(results[i].value - value)).toBeLessThanOrEqual(1e-5 * Math.abs(value) + 1e-12);
    expectAll(Object.keys(results[i].metrics), metrics);
  }
});

test("an experiment file and a lesson file of format 1 run", async () => {
  const { code, out } = await command(["run", "-", "--json"], readFileSync(beside("experiment.json")));
  expect(code).toBe(0);
  const run = (value, x) => ({ method: "gradient-descent", label: "Plain", status: expect.any(String), value, x: [x] });
  expect(JSON.parse(out).cells).toMatchObject([
    { at: [0.25], runs: [run(0.0625, 0.25)] },
    { at: [0.5], runs: [run(0, 0)] },
  ]);
  expect((await command(["lesson", "-"], readFileSync(beside("lesson.json")))).code).toBe(0);
});

test("the library exports just what it has promised, and a result has its fields", async () => {
  expect(Object.keys(library).sort()).toEqual(["ExperimentError", "run"]);
  const { runs } = await library.run({ problem: { preset: "quadratic" }, runs: [{ method: "gradient-descent" }] });
  expectAll(Object.keys(runs[0]), "method status iterations value x evaluations metrics warnings message seconds");
  const refusal = await library
    .run({ problem: { preset: "quadratic" }, runs: [{ method: "none" }] })
    .catch((error) => error);
  expect(refusal).toBeInstanceOf(library.ExperimentError);
  expect(refusal).toMatchObject({ path: "runs.0.method", reason: expect.any(String) });
});

test("no method, parameter, metric, preset, route, command or flag has gone", () => {
  for (const [id, params] of Object.entries(names.methods)) expectAll(Object.keys(findMethod(id).params), params);
  for (const [id, metrics] of Object.entries(names.metrics)) expectAll(Object.keys(findMethod(id).metrics), metrics);
  for (const [id, options] of Object.entries(names.presets)) expectAll(Object.keys(findPreset(id).options), options);
  for (const [route, list] of Object.entries({ g: gallery, p: papers, l: lessons }))
    expectAll(
      list.map(({ id }) => id),
      names.routes[route],
    );
  for (const [name, flags] of Object.entries(names.commands))
    expectAll(Object.keys(commands.find((each) => each.name === name).options), flags);
});
