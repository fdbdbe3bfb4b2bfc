import { expect, test } from "vitest";
import { fragmentAt, readPlace } from "../core/lessons/link.ts";
import { command } from "./terminal.testing.ts";

const STEP = "runs.0.params.step";
const challenge = { text: "Arrive in one step.", atMost: { value: 1e-12 }, solution: { [STEP]: 0.5 } };
const experiment = {
  problem: { kind: "minimize", objective: "x^2", start: [1] },
  runs: [{ method: "gradient-descent", params: { step: 0.25 } }],
  stop: { iterations: 1 },
};
const lessonWith = (step = {}, top = {}) =>
  JSON.stringify({
    version: 1,
    title: "A bowl",
    steps: [{ title: "One step", experiment, controls: [STEP], challenge, ...step }],
    ...top,
  });

test("a lesson is run from a file, and from the link that is printed for it", async () => {
  const { out } = await command(["lesson", "-", "--link"], lessonWith());
  const [step] = JSON.parse((await command(["lesson", `${out.trim()}.`, "--json"])).out).steps;
  expect(step.runs[0].value).toBe(0.25);
  expect(step.challenge).toMatchObject({ opening: { met: false }, solution: { met: true } });
  expect((await command(["lesson", "newton"])).out).toMatch(/Damp the step .* met by its solution/);
});

test.each([
  [lessonWith({}, { version: 2 }), /version: expected 1, got 2; .* later Descent Lab/],
  [lessonWith({}, { steps: [] }), /steps: expected one or more steps/],
  [lessonWith({ txet: "" }), /steps\.0\.txet: .*"text"/],
  [lessonWith({ experiment: "momentun" }), /steps\.0\.experiment: .*"momentum"/],
  [lessonWith({ experiment: { ...experiment, runs: [{ method: "newtn" }] } }), /steps\.0\.experiment\.runs\.0\.method/],
  [lessonWith({ controls: ["stop.iterations"] }), /steps\.0\.controls\.0/],
  [lessonWith({ controls: [] }), /steps\.0\.controls: a challenge needs/],
  [
    lessonWith({ prediction: { question: "?", choices: ["a", "b"], answer: 2 } }),
    /prediction\.answer: expected 0 to 1/,
  ],
  [lessonWith({ challenge: { ...challenge, run: 1 } }), /challenge\.run/],
  [lessonWith({ challenge: { ...challenge, atMost: { valeu: 1 } } }), /challenge\.atMost: .*"value"/],
  [lessonWith({ challenge: { ...challenge, atMost: { value: 1 } } }), /already met/],
  [lessonWith({ challenge: { ...challenge, solution: { [STEP]: 0.4 } } }), /solution: does not meet/],
  [lessonWith({ challenge: { ...challenge, solution: { "problem.start": [0] } } }), /not one of the step's controls/],
])("refusal %#", async (text, words) => {
  expect(await command(["lesson", "-"], text)).toMatchObject({ code: 2, err: expect.stringMatching(words) });
});

test("run points a lesson to its own command", async () => {
  expect((await command(["run", "-"], lessonWith())).err).toContain("descent-lab lesson");
});

test("a lesson's link opens after it is wrapped, encoded or ended with a full stop", () => {
  const place = { source: "l=step-size", step: 2, answer: 0, presenting: true, edited: "q1Y-_" };
  const link = `https://example.org/${fragmentAt(place)}`;
  for (const mangled of [
    `${link}.`,
    encodeURIComponent(link),
    link.replace(/.{9}/g, "$&\n> "),
    link.replaceAll("&", "&amp;"),
  ])
    expect(readPlace(mangled)).toEqual(place);
});
