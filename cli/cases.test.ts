import { describe, expect, test } from "vitest";
import { oneRun } from "../core/experiment/experiments.testing.ts";
import { type Case, caseFiles, type Expectation, faultsOf, inputOf, shortfalls } from "./cases.testing.ts";
import { command } from "./terminal.testing.ts";

const tooLargeToStore: Case[] = [
  {
    name: "refuses deep nesting",
    experiment: oneRun({ objective: `${"(".repeat(5000)}x${")".repeat(5000)}`, start: [1] }),
    refused: ["200"],
  },
];

describe.each(Object.entries({ ...caseFiles, generated: tooLargeToStore }))("%s", (_, cases) => {
  test.each(cases.map((item) => [item.name, item] as const))("%s", async (_, item) => {
    expect(faultsOf(item, await command(["run", "-", "--json"], inputOf(item)))).toEqual([]);
  });
});

test.each<[Expectation, boolean]>([
  [{ at: "x", near: [1, 2.1], rel: 0.05 }, true],
  [{ at: "x", near: [1, 2.1], abs: 0.05 }, false],
  [{ at: "x", near: [1], abs: 9 }, false],
  [{ at: "x.1", atMost: { at: "x.0", times: 2 } }, true],
  [{ at: "x.1", atMost: { at: "x.0" } }, false],
  [{ at: "x.length", atLeast: 3 }, false],
  [{ at: "value", atMost: 1 }, false],
  [{ at: "value", equals: null }, true],
  [{ at: "missing.too", equals: { at: "absent" } }, false],
  [{ at: "x.0", oneOf: [2, 3] }, false],
  [{ at: "x.0" }, false],
])("the checker finds that %j is %s", (expectation, holds) => {
  expect(shortfalls({ x: [1, 2], value: null }, expectation).length === 0).toBe(holds);
});
