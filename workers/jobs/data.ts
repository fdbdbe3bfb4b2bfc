import { milliseconds } from "../../core/clock.ts";
import { reading } from "../../core/data/read.ts";
import type { Table } from "../../core/data/table.ts";
import { type Job, sliceLength } from "./job.ts";

/** The share of the file that has been read, and at last the table. */
export type DataNews = number | Table;

export function* dataJob(bytes: Uint8Array): Job<DataNews> {
  const steps = reading(bytes);
  let slice = 0;
  let deadline = milliseconds() + sliceLength(slice);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (milliseconds() < deadline) continue;
    yield step.value;
    deadline = milliseconds() + sliceLength(++slice);
  }
}
