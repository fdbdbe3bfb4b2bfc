import { expect, test } from "vitest";
import { resultsOf } from "../core/experiment/experiments.testing.ts";
import { gallery, SHELVES } from "./index.ts";

test.each(gallery)("$id is shelved, and every run of it runs", ({ id, shelf, question, experiment }) => {
  expect(id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
  expect(SHELVES).toContain(shelf);
  expect(question).toMatch(/\?$/);
  expect(experiment.title).toBeTruthy();
  expect(resultsOf(experiment).filter(({ status }) => status === "failed")).toEqual([]);
});
