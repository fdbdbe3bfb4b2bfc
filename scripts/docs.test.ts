import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resultsOf } from "../core/experiment/experiments.testing.ts";
import { methodReference, REFERENCE } from "./method-reference.ts";

const read = (file: string | URL) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

test("docs/methods.md is current (if not, run `npm run docs`)", () => {
  expect(read(REFERENCE)).toBe(methodReference());
});

test("the experiments in docs/experiments.md run", () => {
  const examples = [...read("docs/experiments.md").matchAll(/```json\n(.*?)```/gs)].map(([, text]) => JSON.parse(text));
  const results = examples.filter((example) => "problem" in example).flatMap(resultsOf);
  expect(results.length).toBeGreaterThan(2);
  expect(results.filter(({ status }) => status !== "converged" && status !== "limit")).toEqual([]);
});
