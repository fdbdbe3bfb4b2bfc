import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as z from "zod";
import { prepare } from "../core/experiment/prepare.ts";
import { presets } from "../core/problems/presets/index.ts";
import { experimentSchema, SCHEMA } from "./experiment-schema.ts";

const written = readFileSync(SCHEMA, "utf8");
const schema = z.fromJSONSchema(JSON.parse(written));
const accepts = (document) => schema.safeParse(document).success;

const problem = { kind: "minimize", objective: "x^2" };
const runs = [{ method: "heavy-ball" }];
const question = { kind: "analysis", class: { type: "smooth-convex", L: 1 }, algorithm: { type: "heavy-ball" } };

test("the schema is current (if not, run `npm run docs`)", () => {
  expect(written.trim() === experimentSchema().trim()).toBe(true);
});

test("it accepts every gallery entry and every preset", () => {
  const files = readdirSync("gallery/entries");
  const experimentIn = (file) => JSON.parse(readFileSync(`gallery/entries/${file}`, "utf8")).experiment;
  expect(files.filter((file) => !accepts(experimentIn(file)))).toEqual([]);
  expect(presets.filter(({ id }) => !accepts({ problem: { preset: id }, runs }))).toEqual([]);
});

test("it accepts a question, a table's name, and a file that names the schema, which the lab also does", () => {
  expect(accepts({ problem: question, runs })).toBe(true);
  expect(accepts({ problem: { ...problem, objective: { type: "logistic", data: "heart.csv" } }, runs })).toBe(true);
  const document = { $schema: "experiment.schema.json", problem, runs };
  expect([accepts(document), prepare(document).runs.length]).toEqual([true, 1]);
});

test.each(
  Object.entries({
    "no runs": { runs: [] },
    "a later version": { version: 2 },
    "an unknown field": { stops: {} },
    "an unknown method": { runs: [{ method: "heavy-bal" }] },
    "another method's parameter": { runs: [{ method: "nelder-mead", params: { momentum: 0.5 } }] },
    "a negative step": { runs: [{ method: "heavy-ball", params: { step: -1 } }] },
    "half an iteration": { stop: { iterations: 0.5 } },
    "an unknown preset": { problem: { preset: "rosenbrok" } },
    "an unknown set": { problem: { ...problem, set: { type: "blob" } } },
    "text in a matrix": { problem: { ...problem, objective: { type: "least-squares", A: [["1"]], b: [1] } } },
    "a class without its L": { problem: { ...question, class: { type: "smooth-convex" } } },
    "a misspelt parameter of an algorithm": { problem: { ...question, algorithm: { type: "heavy-ball", stepp: 1 } } },
  }),
)("it refuses %s, as the lab does", (_, change) => {
  const document = { problem, runs, ...change };
  expect(accepts(document)).toBe(false);
  expect(() => prepare(document)).toThrow();
});
