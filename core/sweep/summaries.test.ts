import { describe, expect, test } from "vitest";
import { oneRun, refusalOf } from "../experiment/experiments.testing.ts";
import { run } from "../index.ts";
import { findBasins } from "./basins.ts";
import { costOfSolving, performanceRatios, staircase } from "./profiles.ts";
import { cellOfShard, isResultFile, readShards, sizeOfShard } from "./shards.ts";
import { SweepTable } from "./table.ts";

const wells = {
  ...oneRun({ objective: "(x^2 - 1)^2 + x/10", start: [0] }, { params: { step: 0.02 } }),
  sweep: { axes: [{ at: "problem.start.0", values: [1.5, -0.4, 0.4, -1.5, 50, 0.4] }] },
};
const { cells } = await run(wells);

function tableOf(...parts: Parameters<typeof readShards>): SweepTable {
  const table = new SweepTable(cells.length, 1);
  table.add(readShards(...parts).batch);
  return table;
}

test("basins are the sides of the hump, deepest first, and a diverged run is in none", () => {
  const { minimisers, reached } = findBasins(tableOf([{ cells }], wells), 0.01);
  expect([...reached]).toEqual([1, 0, 1, 0, -1, 1]);
  expect(minimisers.map(({ x: [x] }) => [Math.sign(x), 4 * x * (x * x - 1) + 0.1])).toEqual([
    [-1, expect.closeTo(0, 6)],
    [1, expect.closeTo(0, 6)],
  ]);
});

describe("profiles", () => {
  test("give the share of all problems within a factor of the best", () => {
    const ratios = performanceRatios([
      [10, 20],
      [40, 10],
      [Infinity, 30],
    ]);
    const shares = ratios.map((own) => {
      const { xs, ys } = staircase(own, 1, 8);
      return [1, 2, 4].map((tau) => ys[xs.findLastIndex((x) => x <= tau)]);
    });
    expect(shares).toEqual([
      [1 / 3, 1 / 3, 2 / 3],
      [2 / 3, 1, 1],
    ]);
  });

  test("count a problem that nobody solves against everybody", () => {
    expect(performanceRatios([[Infinity, Infinity]])).toEqual([[Infinity], [Infinity]]);
  });

  test("charge a failure the budget, and give up at 5 failures in 20", () => {
    const attempts = (failures: number) => Array.from({ length: 20 }, (_, i) => ({ solved: i >= failures, cost: 10 }));
    expect([0, 4, 5].map((failures) => costOfSolving(attempts(failures), 100))).toEqual([10, 28, Infinity]);
  });
});

describe("shards", () => {
  const cellsOf = (index: number, count: number, size: number) =>
    Array.from({ length: sizeOfShard({ index, count }, size) }, (_, turn) => cellOfShard({ index, count }, turn));

  test.each([1, 2, 3, 7, 64])("%i of them hold every cell once", (count) => {
    for (const size of [1, 5, 64, 101]) {
      const all = Array.from({ length: count }, (_, i) => cellsOf(i + 1, count, size)).flat();
      expect(all.sort((a, b) => a - b)).toEqual([...Array(size).keys()]);
    }
  });

  test.each([2, 4, 6])("%i of them share out each value of an axis of that length evenly", (count) => {
    const dear = cellsOf(1, count, 600 * count).filter((cell) => cell % count === 0);
    expect(Math.abs(dear.length - 600 / count)).toBeLessThan(4);
  });

  const file = (...picked: number[]) => ({ experiment: wells, cells: picked.map((cell) => cells[cell]) });

  test("are read in any order, with repeats and gaps", () => {
    const { problem, ...rest } = wells;
    const retitled = { ...file(0, 3), experiment: { title: "Other", ...rest, problem } };
    const table = tableOf([file(3, 2), retitled]);
    expect([...table.done]).toEqual([1, 0, 1, 1, 0, 1]);
    for (const cell of [0, 2, 3, 5]) expect(table.get("x.0", cell, 0)).toBe(cells[cell].runs[0].x[0]);
    expect([isResultFile(file()), isResultFile(wells), isResultFile(null)]).toEqual([true, false, false]);
  });

  test.each<[string, unknown[]]>([
    ['they differ in "stop"', [file(0), { ...file(1), experiment: { ...wells, stop: { iterations: 1 } } }]],
    ['"problem.start.0" has no value 9', [{ cells: [{ ...cells[0], at: [9] }] }]],
    ['a run of "adam"', [{ cells: [{ ...cells[0], runs: [{ ...cells[0].runs[0], method: "adam" }] }] }]],
    ["the results of 1 run", [{ cells: [{ ...cells[0], runs: [{}] }] }]],
    ["expected 1 value", [{ cells: [null] }]],
    ["has no cells", [{ runs: [] }]],
  ])("are refused with %j", (words, documents) => {
    expect(refusalOf(() => readShards(documents, wells)).message).toContain(words);
  });

  test("that do not hold their experiment need an open one", () => {
    expect(refusalOf(() => readShards([{ cells }])).message).toContain("open that sweep first");
  });
});
