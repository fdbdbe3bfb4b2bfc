/** That each entry runs and draws is for the browser tests, which open them all. */

import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { checkRunParams, checkShape } from "../core/experiment/schema.ts";
import { checkParams } from "../core/params.ts";
import { findPreset } from "../core/problems/index.ts";
import { withValues } from "../core/sweep/paths.ts";
import { loadPaper, papers } from "../papers/index.ts";
import { gallery } from "./index.ts";
import { SHELF_NAMES, SHELVES } from "./shelves.ts";

test.each(gallery)("$id is shelved, with a question and a thumbnail", ({ id, shelf, question, experiment }) => {
  expect(id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
  expect(SHELF_NAMES).toContain(shelf);
  expect(question).toMatch(/^[^\n]{1,90}\?$/);
  expect(experiment.title).toBeTruthy();
  checkRunParams(checkShape(experiment));
  expect(existsSync(`public/thumbnails/${id}.webp`), "run `npm run thumbnails`").toBe(true);
});

test("no thumbnail is left over, and each shelf's picks are on it", () => {
  expect(readdirSync("public/thumbnails")).toHaveLength(gallery.length);
  for (const [shelf, { picks }] of Object.entries(SHELVES))
    for (const pick of picks) expect([pick, gallery.find(({ id }) => id === pick)?.shelf]).toEqual([pick, shelf]);
});

test.each(papers)("the paper $id has entries that lead back to it", async ({ id }) => {
  const leading = gallery.filter(({ experiment }) => experiment.view?.paper === id).map((entry) => entry.id);
  expect(leading).not.toEqual([]);
  expect((await loadPaper(id)).experiments).toEqual(expect.arrayContaining(leading));
});

test.each(gallery.filter(({ experiment }) => experiment.view?.larger))(
  "the larger size of $id is within its preset's limits",
  ({ experiment }) => {
    const { preset, ...given } = checkShape(withValues(experiment, experiment.view.larger.set)).problem;
    const { options } = preset ? findPreset(preset) : { options: {} };
    const chosen = Object.fromEntries(Object.entries(given).filter(([name]) => name in options));
    expect(() => checkParams(options, chosen, "problem")).not.toThrow();
  },
);
