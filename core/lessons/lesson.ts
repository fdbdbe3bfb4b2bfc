/** A lesson: steps of text, each with an experiment, and perhaps a prediction to make or a challenge to meet. */
import * as z from "zod/mini";
import type { Experiment } from "../experiment/experiment.ts";
import { checkShape } from "../experiment/schema.ts";
import { either, fields, filledListOf, isRecord, listOf, number, readAs, recordOf, text, whole } from "../fields.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { quote, unknownName } from "../spelling.ts";
import { checkControl, isControlled } from "./controls.ts";

export const LESSON_VERSION = 1;
const MOST_STEPS = 100;

const predictionFields = fields({
  question: text,
  choices: filledListOf(text, "choices"),
  /** The right choice, from 0. */
  answer: whole(0),
  explanation: z.optional(text),
});

const challengeFields = fields({
  text,
  /** The run that is judged, from 0. */
  run: z.optional(whole(0)),
  /** Bounds on that run's result, by their paths in it. */
  atMost: recordOf(number, 'an object of bounds, such as {"value": 1e-6}'),
  hint: z.optional(text),
  /** Values for the step's controls that meet it. */
  solution: z.optional(recordOf(z.unknown(), "an object of paths and values")),
  explanation: z.optional(text),
});

const stepFields = fields({
  title: text,
  text: z.optional(text),
  experiment: either([text, recordOf(z.unknown(), "an experiment")], "an experiment, or the id of a gallery entry"),
  panes: z.optional(listOf(text, "panes' titles")),
  controls: z.optional(listOf(text, "paths")),
  prediction: z.optional(predictionFields),
  challenge: z.optional(challengeFields),
});

const lessonFields = fields({
  version: z.optional(number),
  title: text,
  steps: filledListOf(stepFields, "steps"),
});

export type Prediction = z.output<typeof predictionFields>;
export type Challenge = z.output<typeof challengeFields>;
export type Step = Omit<z.output<typeof stepFields>, "experiment"> & { experiment: Experiment };

export interface Lesson {
  version: number;
  title: string;
  steps: Step[];
}

/** Does `work`, and puts `path` before the path of its refusal. */
export async function under<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ExperimentError)) throw error;
    throw new ExperimentError(error.path === "" ? path : `${path}.${error.path}`, error.reason);
  }
}

function checkPrediction({ choices, answer }: Prediction): void {
  if (choices.length < 2) throw new ExperimentError("prediction.choices", "expected two or more choices, got one");
  if (answer >= choices.length)
    throw new ExperimentError("prediction.answer", `expected 0 to ${choices.length - 1}, got ${answer}`);
}

const READINGS = ["value", "iterations", "evaluations.objective", "evaluations.gradient"];

function checkChallenge({ run = 0, atMost, solution = {} }: Challenge, { experiment, controls = [] }: Step): void {
  const { length } = experiment.runs;
  if (run >= length)
    throw new ExperimentError("challenge.run", `there is ${counted(length, "run")}, counted from 0, and no run ${run}`);
  if (Object.keys(atMost).length === 0)
    throw new ExperimentError("challenge.atMost", 'expected a bound or more, such as {"value": 1e-6}');
  const unknown = Object.keys(atMost).find((name) => !READINGS.includes(name) && !/^metrics\.\w+$/.test(name));
  if (unknown !== undefined)
    throw new ExperimentError("challenge.atMost", unknownName("reading", unknown, [...READINGS, "metrics.gap"]));
  if (controls.length === 0)
    throw new ExperimentError("controls", "a challenge needs one or more controls, since nothing else may be changed");
  const fixed = Object.keys(solution).find((path) => !isControlled(path, controls));
  if (fixed !== undefined)
    throw new ExperimentError("challenge.solution", `${quote(fixed)} is not one of the step's controls`);
}

/** Checks a lesson's fields and ids, and puts each gallery entry in place of its id. */
export async function checkLesson(
  document: unknown,
  entry: (id: string) => Experiment | Promise<Experiment>,
): Promise<Lesson> {
  const version = (isRecord(document) ? document.version : undefined) ?? LESSON_VERSION;
  if (version !== LESSON_VERSION) {
    const later = typeof version === "number" && version > LESSON_VERSION;
    const cure = later ? "; the lesson was made by a later Descent Lab, so update this one" : "";
    throw new ExperimentError("version", `expected ${LESSON_VERSION}, got ${quote(version)}${cure}`);
  }
  const read = readAs(lessonFields, document, "");
  if (read.steps.length > MOST_STEPS)
    throw new ExperimentError("steps", `${read.steps.length} steps are past the limit of ${MOST_STEPS}`);
  const steps: Step[] = [];
  for (const [i, { experiment: given, ...rest }] of read.steps.entries()) {
    const experiment = await under(`steps.${i}.experiment`, () =>
      typeof given === "string" ? entry(given) : checkShape(given),
    );
    const step = { ...rest, experiment };
    await under(`steps.${i}`, () => {
      for (const [j, path] of (step.controls ?? []).entries()) checkControl(path, experiment, `controls.${j}`);
      if (step.prediction) checkPrediction(step.prediction);
      if (step.challenge) checkChallenge(step.challenge, step);
    });
    steps.push(step);
  }
  return { version: LESSON_VERSION, title: read.title, steps };
}
