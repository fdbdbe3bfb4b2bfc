import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { layOut } from "../core/tables/layout.ts";
import { checkPaper } from "../core/tables/paper.ts";
import { outcomeOf } from "../core/tables/trial.ts";
import { judge } from "../core/tables/verdict.ts";
import { command } from "./terminal.testing.ts";

test("a table is printed with its marks and notes, or as JSON", async () => {
  const args = ["paper", "filled-function", "--table", "problems-6-11"];
  const { code, out } = await command(args);
  expect(code).toBe(0);
  const [, note] = /-375 +-310 +≠ \[(\d)\]/.exec(out) ?? [];
  expect(out).toContain(`[${note}] The published -310`);
  const { tables } = JSON.parse((await command([...args, "--json"])).out);
  expect(tables[0].rows[4].cells[0]).toEqual({ value: -3250, published: -3250, verdict: "agrees" });
});

test("--bibtex prints the citation alone", async () => {
  const { out } = await command(["paper", "filled-function", "--bibtex"]);
  expect(out).toMatch(/^@article{filled-function,.*doi = {10.3390\/math10050734}\n}\n$/s);
});

test.each([
  [["filled-functon"], "filled-function"],
  [["filled-function", "--table", "reachd"], "reached"],
  [["filled-function", "--size", "big"], "--size"],
])("%j is refused, naming %s", async (args, named) => {
  expect(await command(["paper", ...args])).toMatchObject({ code: 2, err: expect.stringContaining(named) });
});

test("the manual's example is a paper", () => {
  const example = /```json\n(.*?)```/s.exec(readFileSync("docs/paper-pages.md", "utf8"))?.[1] ?? "";
  const { tables, explanations } = checkPaper(JSON.parse(example));
  const { rows, trials } = layOut(tables[0]);
  const outcomes = new Map(trials.map(({ key, experiment }) => [key, outcomeOf(experiment)]));
  const verdicts = rows.flatMap(({ cells }) =>
    cells.map((cell) => judge(cell, (key) => outcomes.get(key), explanations).verdict),
  );
  expect(verdicts).toEqual(["agrees", "agrees", "explained", "shown"]);
});
