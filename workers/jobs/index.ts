import { dataJob } from "./data.ts";
import { fieldJob, planeJob } from "./field.ts";
import { filesJob } from "./files.ts";
import type { Job } from "./job.ts";
import { previewJob } from "./preview.ts";
import { replayJob } from "./replay.ts";
import { ringJob } from "./ring.ts";
import { runJob } from "./run.ts";
import { shadowJob } from "./shadow.ts";
import { stepLandscapeJob } from "./step-landscape.ts";
import { sweepJob } from "./sweep.ts";
import { tableJob } from "./table.ts";

/** Everything that the page can ask of a worker. */
export const jobs = {
  run: runJob,
  replay: replayJob,
  field: fieldJob,
  plane: planeJob,
  shadow: shadowJob,
  ring: ringJob,
  sweep: sweepJob,
  preview: previewJob,
  files: filesJob,
  data: dataJob,
  table: tableJob,
  stepLandscape: stepLandscapeJob,
};

export type JobName = keyof typeof jobs;
export type RequestOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type NewsOf<Name extends JobName> = ReturnType<(typeof jobs)[Name]> extends Job<infer News> ? News : never;
