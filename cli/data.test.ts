import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readLink } from "../core/experiment/link.ts";
import { command } from "./terminal.testing.ts";

const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, contents: string): string {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const table = saved("table.xlsx", "Net Cost;a;b\n3;1;0\n-1,5;0;1\n1,5;1;1\n");
const experiment = (problem: object, method = "lbfgs") =>
  saved("fit.json", JSON.stringify({ problem, runs: [{ method }] }));
const squares = (fields: object) =>
  experiment({ kind: "minimize", objective: { type: "least-squares", data: "table.xlsx", ...fields } });

test("data shows the reading, whatever the file is called", async () => {
  expect(JSON.parse((await command(["data", table, "--json"])).out)).toEqual({
    columns: ["Net Cost", "a", "b"],
    rows: [
      [3, 1, 0],
      [-1.5, 0, 1],
      [1.5, 1, 1],
    ],
  });
  expect((await command(["data", table])).out).toMatch(/^3 rows and 3 columns, read as text split by semicolons/);
  expect(await command(["data", "-"], "a,b\n1,2\n3,\n4,5")).toMatchObject({
    code: 2,
    err: expect.stringContaining("row 3, column 2"),
  });
});

test("an experiment takes its numbers from a file beside it, and its link holds them", async () => {
  const file = squares({ target: "net cost" });
  expect(JSON.parse((await command(["run", file, "--json"])).out).runs[0].x).toEqual([
    expect.closeTo(3, 6),
    expect.closeTo(-1.5, 6),
  ]);
  expect(readLink((await command(["link", file])).out)).toMatchObject({
    document: { problem: { objective: { b: [3, -1.5, 1.5] } }, view: { data: { features: ["a", "b"] } } },
  });
});

test("the points to enclose are every column but a named target", async () => {
  const file = experiment({ kind: "enclose", data: "table.xlsx", target: "Net Cost" }, "enclosing-cylinder");
  expect(readLink((await command(["link", file])).out)).toMatchObject({
    document: {
      problem: {
        points: [
          [1, 0],
          [0, 1],
          [1, 1],
        ],
      },
    },
  });
});

test.each([
  [{ target: "Net Cots" }, /problem\.objective\.target: .*"Net Cost"/],
  [{ data: "absent.csv" }, /problem\.objective\.data: .*there is no file/],
  [{ data: "huge.csv" }, /problem\.objective\.data: .*64 MB/],
  [{ b: [1] }, /problem\.objective\.b: is also given/],
])("%j is refused", async (fields, message) => {
  truncateSync(saved("huge.csv", ""), 2 ** 26 + 1);
  expect(await command(["run", squares(fields)])).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});
