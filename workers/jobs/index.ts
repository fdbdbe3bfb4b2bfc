import { needWhole } from "#catalogue";
import { onDemand } from "../../core/loading.ts";
import { fieldJob, planeJob } from "./field.ts";
import type { Job } from "./job.ts";
import { replayJob } from "./replay.ts";
import { runJob } from "./run.ts";

const first = { run: runJob, replay: replayJob, field: fieldJob, plane: planeJob };
const later = onDemand("A part of the lab", () => import("./later.ts"));

/** Everything that the page can ask of a worker. */
type Jobs = typeof first & ReturnType<typeof later>;

export type JobName = keyof Jobs;
export type RequestOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type NewsOf<Name extends JobName> = ReturnType<Jobs[Name]> extends Job<infer News> ? News : never;

/** Throws `NotLoaded` until the job's code is there. */
export function jobNamed(name: JobName): Jobs[JobName] {
  if (name in first) return first[name as keyof typeof first];
  needWhole();
  return later()[name as keyof ReturnType<typeof later>];
}
