import { expect, test } from "vitest";
import { asSweep, layOut } from "./layout.ts";
import type { ColumnSpec, Paper, RowSpec, TableSpec } from "./paper.ts";
import { read } from "./reading.ts";
import { outcomeOf } from "./trial.ts";
import { agrees, judge, tally, totalOf } from "./verdict.ts";

/** Two steps of size s on x^2/2 from 1 end at (1 - s)^2. */
const tableOf = (columns: Omit<ColumnSpec, "label">[], rows: RowSpec[], more: Partial<TableSpec> = {}): TableSpec => ({
  id: "steps",
  title: "Steps",
  note: "",
  experiment: {
    problem: { kind: "minimize", objective: "x^2/2", start: [1] },
    runs: [{ method: "gradient-descent", params: { step: 0.5 } }],
    stop: { iterations: 2, tolerance: 0 },
  },
  head: ["Step"],
  vary: ["runs.0.params.step"],
  columns: columns.map((column) => ({ label: column.read, ...column })),
  rows,
  ...more,
});

function findingsOf(table: TableSpec, explanations: Paper["explanations"] = {}) {
  const { rows, trials } = layOut(table);
  const outcomes = new Map(trials.map(({ key, experiment }) => [key, outcomeOf(experiment)]));
  return rows.flatMap(({ cells }) => cells.map((cell) => judge(cell, (key) => outcomes.get(key), explanations)));
}

test.each([
  [0.12349, "0.1234", undefined, true],
  [0.12351, "0.1234", undefined, false],
  [0.1204, "0.1200", undefined, false],
  [2964375.5, "2.964375e6", undefined, true],
  [5, "4", undefined, false],
  [0.4, 0, undefined, false],
  [NaN, "1", undefined, false],
  [Infinity, "fails", undefined, true],
  [Infinity, 100, { factor: 3 }, false],
  [299, 100, { factor: 3 }, true],
  [33, 100, { factor: 3 }, false],
  [-100, 100, { factor: 3 }, false],
  [101.5, 100, { abs: 1, rel: 0.01 }, true],
  ["certified", "certified", undefined, true],
  [[[1.5], [0.17, 2.02]], [["1.5"], ["0.2", "2.0"]], undefined, true],
  [[1], [1, 2], undefined, false],
])("%j against the printed %j within %j agrees: %s", (ours, published, within, verdict) => {
  expect(agrees(ours, published, within)).toBe(verdict);
});

test("a reading is a path, or a formula in paths", () => {
  const facts = { value: 0.25, x: [3, 4], metrics: { rate: 0.5, verified: true } };
  const readings = ["1/value", "x", "max(x.0, x.1) + metrics.rate^2", "2*metrics.verified", "metrics.absent"];
  expect(readings.map((text) => read(text, facts))).toEqual([4, [3, 4], 4.25, 2, NaN]);
});

test("columns share their runs, and a formula can stand for the published values", () => {
  const closedForm = "(1 - experiment.runs.0.params.step)^2";
  const table = tableOf(
    [{ read: "x.0", published: closedForm }, { read: "1/value" }],
    [{ at: [0.5], published: [null, 32] }, { at: [0.1] }],
  );
  expect(layOut(table).trials).toHaveLength(2);
  expect(findingsOf(table).map(({ verdict }) => verdict)).toEqual(["agrees", "agrees", "agrees", "shown"]);
  expect(asSweep(table, layOut(table))?.sweep?.axes).toEqual([{ at: "runs.0.params.step", values: [0.5, 0.1] }]);
});

test("repeats are summed up", () => {
  const overs = ["mean", "median", "min", "max", "sum", "deviation"] as const;
  const repeat = { axes: [{ at: "problem.start.0", values: [4, 8, 12, 40] }] };
  const findings = findingsOf(
    tableOf(
      overs.map((over) => ({ read: "x.0", over })),
      [{ at: [0.5], repeat }],
    ),
  );
  expect(findings.map(({ ours }) => ours)).toEqual([4, 2.5, 1, 10, 16, Math.sqrt(50 / 3)]);
  expect(totalOf({ label: "", of: "sum" }, findings.slice(0, 2))).toEqual(["6.5", ""]);
});

test("a disagreement is explained only by a reason whose condition holds, and a refusal by none", () => {
  const rows = [0.3, 0.2].map((published) => ({ at: [0.5], published: [published], why: "lower" }));
  const findings = findingsOf(tableOf([{ read: "x.0" }], [...rows, { at: ["fast"], published: [1], why: "any" }]), {
    lower: { when: "ours < published and iterations = 2", text: "It is lower." },
    any: "It differs.",
  });
  expect(findings.map(({ verdict }) => verdict)).toEqual(["explained", "unexplained", "unexplained"]);
  expect(findings[2].fault).toContain("runs.0.params.step");
  expect(tally(findings)).toBe("1 differs for a stated reason, 2 differ with no explanation");
});

test("a larger size adds its rows, its seeds and its settings", () => {
  const sizes = [{ label: "Quick" }, { label: "Full", seeds: 3, set: { "stop.iterations": 9 } }];
  const table = tableOf([{ read: "value" }], [{ at: [0.5] }, { at: [0.1], size: 1 }], { sizes });
  const runsAt = (size: number) =>
    layOut(table, size).trials.map(({ experiment: { runs, stop } }) => `${runs[0].seed} ${stop?.iterations}`);
  expect([runsAt(0), runsAt(1)]).toEqual([["undefined 2"], ["1 9", "2 9", "3 9", "1 9", "2 9", "3 9"]]);
});
