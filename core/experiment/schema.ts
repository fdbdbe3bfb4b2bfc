import * as z from "zod/mini";
import {
  fields,
  filledListOf,
  isRecord,
  nonNegative,
  number,
  positive,
  readAs,
  recordOf,
  text,
  whole,
} from "../fields.ts";
import { LIMITS } from "../limits.ts";
import { findMethod, methods } from "../methods/index.ts";
import type { Method } from "../methods/method.ts";
import { checkParams } from "../params.ts";
import { findPreset, problemField } from "../problems/index.ts";
import { ExperimentError } from "../refusal.ts";
import { quote, unknownName } from "../spelling.ts";
import { sweepField } from "../sweep/axes.ts";
import { type Experiment, FORMAT_VERSION } from "./experiment.ts";

export const stopField = fields({
  iterations: z.optional(whole(0)),
  tolerance: z.optional(nonNegative),
  target: z.optional(number),
  accuracy: z.optional(nonNegative),
  evaluations: z.optional(nonNegative),
  seconds: z.optional(positive),
});

export const runField = fields({
  method: text,
  params: z.optional(recordOf(z.unknown(), "an object of parameters")),
  seed: z.optional(whole(0)),
  label: z.optional(text),
  stop: z.optional(stopField),
});

export const experimentFields = fields({
  /** For editors. The lab never opens it. */
  $schema: z.optional(text),
  version: z.optional(number),
  title: z.optional(text),
  notes: z.optional(text),
  problem: recordOf(z.unknown(), 'an object with a "kind" or a "preset"'),
  runs: filledListOf(runField, "runs"),
  stop: z.optional(stopField),
  sweep: z.optional(sweepField),
  view: z.optional(recordOf(z.unknown(), "an object")),
});

function checkVersion(document: unknown): void {
  const version = isRecord(document) ? document.version : undefined;
  if (version === undefined || version === FORMAT_VERSION) return;
  const later = typeof version === "number" && version > FORMAT_VERSION;
  const cure = later ? "; it was made by a later Descent Lab, so update this one" : "";
  throw new ExperimentError("version", `expected ${FORMAT_VERSION}, got ${quote(version)}${cure}`);
}

/** Keeps everything that walks the document within the stack. A document that holds itself ends here too. */
function checkDepth(value: unknown, path: string[]): void {
  if (typeof value !== "object" || value === null) return;
  if (path.length > LIMITS.documentNesting) {
    throw new ExperimentError(
      path.slice(0, 2).join("."),
      `is past the limit of ${LIMITS.documentNesting} levels of nesting`,
    );
  }
  const visit = (inner: unknown, key: number | string): void => {
    if (typeof inner === "object") checkDepth(inner, [...path, String(key)]);
  };
  if (Array.isArray(value)) value.forEach(visit);
  else for (const [key, inner] of Object.entries(value)) visit(inner, key);
}

export function methodAt(id: string, path: string): Method {
  const method = findMethod(id);
  if (method) return method;
  throw new ExperimentError(
    path,
    unknownName(
      "method",
      id,
      methods.map((known) => known.id),
    ),
  );
}

/**
 * Checks a document's fields and ids. What a form could hold half-typed (formulas, parameters, sizes) is checked when
 * the experiment is prepared, so that the page can open such a document and point at the fault.
 */
export function checkShape(document: unknown): Experiment {
  checkVersion(document);
  checkDepth(document, []);
  const { problem, runs } = readAs(experimentFields, document, "");
  if (problem.preset === undefined) readAs(problemField, problem, "problem");
  else findPreset(problem.preset);
  for (const [i, run] of runs.entries()) methodAt(run.method, `runs.${i}.method`);
  return document as Experiment;
}

/** The part of that check that leaves the problem alone, which may be large and need no second look. */
export function checkRunFields(experiment: Experiment): Experiment {
  readAs(experimentFields, experiment, "");
  return experiment;
}

export function checkRunParams({ runs }: Experiment): void {
  for (const [i, { method, params = {} }] of runs.entries()) {
    checkParams(methodAt(method, `runs.${i}.method`).params, params, `runs.${i}.params`);
  }
}
