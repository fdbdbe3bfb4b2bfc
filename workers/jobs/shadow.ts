import { milliseconds } from "../../core/clock.ts";
import { type Outline, traceOutline } from "../../core/pictures/outline.ts";
import type { Plane } from "../../core/pictures/plane.ts";
import { defaultStart } from "../../core/problems/start.ts";
import { draftSet, type SetSpec } from "../../core/sets/index.ts";
import { type Job, sliceLength } from "./job.ts";

export interface ShadowRequest {
  readonly set: SetSpec;
  readonly plane: Plane;
}

/** The outline of the shadow that a set in many variables casts on a plane. */
export function* shadowJob({ set: spec, plane }: ShadowRequest): Job<Outline> {
  const { length } = plane.origin;
  const set = draftSet(spec, "problem.set").bind(length);
  const steps = traceOutline(set, plane, set.fault() ? defaultStart(length, set, false) : plane.origin);
  for (let deadline = milliseconds() + sliceLength(1); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (milliseconds() < deadline) continue;
    yield;
    deadline = milliseconds() + sliceLength(1);
  }
}
