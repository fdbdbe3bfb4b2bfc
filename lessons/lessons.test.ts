import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { judge } from "../core/lessons/challenge.ts";
import { attempt } from "../core/lessons/rehearse.ts";
import { withValues } from "../core/sweep/paths.ts";
import { gallery } from "../gallery/index.ts";
import { lessonDocument, lessons, readLesson } from "./index.ts";

const read = Object.fromEntries(
  await Promise.all(lessons.map(async ({ id }) => [id, await readLesson(await lessonDocument(`l=${id}`))])),
);

test("the list has every file, under its own title and with a picture", () => {
  const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".json"));
  expect(lessons.map(({ id }) => `${id}.json`).sort()).toEqual(files.sort());
  for (const { id, title, picture } of lessons) {
    expect(read[id].title).toBe(title);
    expect(gallery.map((entry) => entry.id)).toContain(picture);
  }
});

describe.each(lessons.map(({ id }) => id))("%s", (id) => {
  const challenged = read[id].steps.filter((step) => step.challenge);

  test("has a challenge and a prediction", () => {
    expect(challenged.length).toBeGreaterThan(0);
    expect(read[id].steps.some((step) => step.prediction)).toBe(true);
  });

  test.each(challenged)("$title: fails as it opens, is met by its solution, and by no other change", async (step) => {
    const verdict = async (experiment) => judge(step, step.challenge, await attempt(experiment));
    const opening = await verdict(step.experiment);
    expect(opening).toMatchObject({ met: false });
    expect(opening.objection).toBeUndefined();

    const solved = withValues(step.experiment, step.challenge.solution);
    const tried = await attempt(solved);
    expect(judge(step, step.challenge, tried).met).toBe(true);

    // Each change is given the winning results, so only the change itself can be what fails it.
    const changes =
      "class" in solved.problem
        ? { "problem.radius": 0.01, "problem.horizon": 9, "problem.measure": "distance", "problem.class.L": 0.1 }
        : { "problem.start": [0, 0], "problem.objective": "0*x", "problem.constants.kappa": 1 };
    const stops = {
      "stop.iterations": 9999,
      "stop.target": 5,
      "stop.tolerance": 0.5,
      "runs.0.stop": { iterations: 1 },
    };
    for (const [words, set] of [
      ["The problem", changes],
      ["The stopping rule", stops],
      ["The method", { "runs.0.method": "bfgs", "runs.0.params.L": 3 }],
    ]) {
      for (const [path, value] of Object.entries(set)) {
        const experiment = withValues(solved, { [path]: value });
        expect(judge(step, step.challenge, { ...tried, experiment })).toMatchObject({
          met: false,
          objection: expect.stringContaining(words),
        });
      }
    }
  });
});

const STEP = "runs.0.params.step";
const MOMENTUM = "runs.0.params.momentum";
const KAPPA = "problem.constants.kappa";
const count =
  (run = 0) =>
  (results) =>
    results[run].iterations;
const value =
  (run = 0, less = 0) =>
  (results) =>
    results[run].value - less;

/** A lesson, its step from 1, a number as its text has it, where that is read, and what is changed to see it. */
const QUOTED = [
  ["step-size", 1, "255", count()],
  ["step-size", 3, "25", count(), { [STEP]: "2/(L + mu)" }],
  ["step-size", 4, "25", count(), { [KAPPA]: 6 }],
  ["step-size", 4, "273", count()],
  ["step-size", 5, "53", count(1)],
  ["momentum", 1, "118", count()],
  ["momentum", 1, "255", count(1)],
  ["momentum", 2, "158", count()],
  ["momentum", 3, "41", count(), { [MOMENTUM]: 0.7 }],
  ["momentum", 4, "0.84", ([run]) => run.metrics.rate ** 2],
  ["momentum", 5, "0.9", value()],
  ["momentum", 5, "0.753", value(), { "problem.algorithm.momentum": 0.5 }],
  ["local-and-global", 1, "0.294", value()],
  ["local-and-global", 1, "−0.305", value(), { "problem.start": [-1.5] }],
  ["local-and-global", 4, "17.29", value(1)],
  ["local-and-global", 4, "14", count()],
  ["local-and-global", 5, "3.57", value()],
  ["frank-wolfe", 2, "0.077", ([run]) => run.metrics.gap],
  ["frank-wolfe", 2, "0.037", value(0, 0.02)],
  ["frank-wolfe", 3, "0.0066", value(0, 0.02), { "stop.iterations": 100 }],
  ["frank-wolfe", 3, "0.00085", value(0, 0.02)],
  ["frank-wolfe", 5, "4", count()],
  ["newton", 1, "273", count(1)],
  ["newton", 2, "0.077", value(), { "runs.0.stop.iterations": 1 }],
  ["newton", 2, "0.0018", value(), { "runs.0.stop.iterations": 2 }],
  ["newton", 4, "19", count()],
  ["newton", 4, "5", count(), { "runs.0.params.M": 1 }],
  ["newton", 5, "19", count()],
  ["newton", 5, "31", count(1)],
  ["newton", 5, "0.16", value(2)],
  ["splitting", 1, "1.917", value()],
  ["splitting", 3, "15", count()],
  ["splitting", 5, "126", count(), { "runs.0.params.relaxation": 1 }],
  ["worst-case", 1, "0.04545", value()],
  ["worst-case", 3, "0.174", value()],
  ["worst-case", 4, "0.0278", value(), { "problem.algorithm.step": 1.7 }],
  ["design", 2, "0.0992", value()],
  ["design", 3, "0.0271", value(), { "problem.algorithm.constants": { h: 1.747, b: 0 } }],
  ["design", 4, "0.0661", value(), { "problem.algorithm.rows": [[1.41], [0, 1.87]] }],
  ["design", 5, "0.0186", value()],
];

test.each(QUOTED)("%s, step %i, says %s, and so does the lab", async (id, number, said, reading, changes = {}) => {
  const { experiment, ...words } = read[id].steps[number - 1];
  expect(JSON.stringify(words)).toContain(said);
  const { results } = await attempt(withValues(experiment, changes));
  expect(reading(results)).toBeCloseTo(Number(said.replace("−", "-")), said.split(".")[1]?.length ?? 0);
});
