/** Opening a lesson at a step, and keeping the address true to what the student has done there. */

import { withoutDefaults } from "../../core/experiment/defaults.ts";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { checkShape } from "../../core/experiment/schema.ts";
import { differs } from "../../core/lessons/challenge.ts";
import type { Lesson } from "../../core/lessons/lesson.ts";
import { fragmentAt, type Place, packed, readPlace, unpacked } from "../../core/lessons/link.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { lessonDocument, readLesson } from "../../lessons/index.ts";
import { outgrowsLink, visit } from "../state/address.ts";
import { edit, openExperiment, setView, useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { setPending } from "../state/pending.ts";
import { cue } from "../state/transport.ts";
import { useLesson } from "./route.ts";

/** Stands in the address for a lesson that no link can hold. */
const UNLINKED = "l=from-a-file";

export const isUnlinked = ({ source }: Place): boolean => source === UNLINKED;

/** The last lesson that was read, and where each of its steps was left. */
let kept: { readonly source: string; readonly lesson: Lesson; readonly left: Map<number, Place> } | undefined;

function isEdited(original: Experiment): boolean {
  const { experiment } = useLab.getState();
  const defaults = useOutcome.getState().outcome?.plan.defaults;
  const comparable = defaults?.runs.length === original.runs.length && experiment.runs.length === original.runs.length;
  const [a, b] = [original, experiment].map((each) => (comparable ? withoutDefaults(each, defaults) : each));
  return (["problem", "runs", "stop", "sweep"] as const).some((part) => differs(a[part], b[part], part));
}

function placeNow(lesson: Lesson, place: Place): Place {
  const { experiment, view } = useLab.getState();
  const keeps = !outgrowsLink(experiment) && isEdited(lesson.steps[place.step].experiment);
  return { ...place, presenting: view.layout === "projector", edited: keeps ? packed(experiment) : undefined };
}

function show(lesson: Lesson, place: Place): void {
  const address = (): string => fragmentAt(placeNow(lesson, place));
  useLesson.setState({ open: { lesson, place }, address });
}

async function lessonFrom(source: string): Promise<Lesson> {
  if (kept?.source === source) return kept.lesson;
  if (source === UNLINKED)
    throw new ExperimentError("", "this lesson has too much data for a link; drop its file on the page again");
  const lesson = await readLesson(await lessonDocument(source));
  kept = { source, lesson, left: new Map() };
  return lesson;
}

export async function openLesson(hash: string, wanted: () => boolean): Promise<void> {
  const place = readPlace(hash);
  if (!place) return;
  const lesson = await lessonFrom(place.source);
  if (!wanted()) return;
  const step = lesson.steps[place.step];
  if (!step)
    throw new ExperimentError("", `the lesson ends at step ${lesson.steps.length}, and has no step ${place.step + 1}`);
  const experiment = place.edited ? checkShape(unpacked(place.edited)) : step.experiment;
  const answer = (place.answer ?? 0) < (step.prediction?.choices.length ?? 0) ? place.answer : undefined;
  const view = {
    ...step.experiment.view,
    ...(step.prediction && answer === undefined && { position: 0 }),
    layout: place.presenting ? "projector" : undefined,
    only: step.panes,
    controls: step.controls,
    pane: undefined,
  };
  openExperiment({ ...experiment, title: lesson.title, view });
  show(lesson, { ...place, answer });
  setPending("lesson", false);
}

/** Goes to a step, as it was left. */
export function turnTo(step: number): void {
  const { open } = useLesson.getState();
  if (!open?.lesson.steps[step]) return;
  const now = placeNow(open.lesson, open.place);
  kept?.left.set(now.step, now);
  visit(fragmentAt({ ...(kept?.left.get(step) ?? { source: now.source, step }), presenting: now.presenting }));
}

export function predict(answer: number): void {
  const { open } = useLesson.getState();
  if (!open) return;
  const { experiment } = open.lesson.steps[open.place.step];
  show(open.lesson, { ...open.place, answer });
  setView({ position: undefined });
  cue("class" in experiment.problem || experiment.sweep ? Infinity : undefined);
}

export const adopt = ({ problem, runs, stop, sweep }: Experiment): void => edit({ problem, runs, stop, sweep });

/** Opens a lesson from a file or from the draft. A faulty one is refused before anything on screen changes. */
export async function visitLesson(document: unknown, step = 0): Promise<void> {
  const lesson = await readLesson(document);
  const source = outgrowsLink(document) ? UNLINKED : `lesson=${packed(document)}`;
  kept = { source, lesson, left: new Map() };
  visit(fragmentAt({ source, step }));
}
