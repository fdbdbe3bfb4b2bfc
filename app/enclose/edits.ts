/** Edits of the points to enclose. */
import type { EnclosePlan } from "../../core/experiment/plan.ts";
import type { EncloseSpec } from "../../core/problems/enclose.ts";
import { changed, edit, useLab } from "../state/lab.ts";

type Points = EncloseSpec["points"];

function pointsIn(problem: object, plan: EnclosePlan | undefined): Points | undefined {
  // A preset's override has not been checked yet.
  return "preset" in problem ? plan?.points : (problem as Partial<EncloseSpec>).points;
}

/** The points as they have been edited, which the plan may not have caught up with. */
export const usePoints = (plan: EnclosePlan | undefined): Points | undefined =>
  useLab(({ experiment }) => pointsIn(experiment.problem, plan));

/** The same problem with no preset behind it. */
function writtenOut({ spec }: EnclosePlan): EncloseSpec {
  const { problem } = useLab.getState().experiment;
  return !("preset" in problem) && problem.kind === "enclose" ? problem : spec;
}

/** Sets the points, and lets go of a start or a cross-section that no longer fits them. */
export function setPoints(plan: EnclosePlan | undefined, points: Points): void {
  const { problem } = useLab.getState().experiment;
  const spec = plan ? writtenOut(plan) : { ...("preset" in problem ? {} : problem), kind: "enclose" as const, points };
  const { start, crossSection = Infinity } = spec as EncloseSpec;
  edit({
    problem: changed(spec as EncloseSpec, {
      points,
      start: start?.length === points.length ? start : undefined,
      crossSection: crossSection <= points[0].length ? crossSection : undefined,
    }),
  });
}

export function movePoint(plan: EnclosePlan, index: number, to: readonly number[]): void {
  setPoints(plan, writtenOut(plan).points.with(index, [...to]));
}

export function addPoint(plan: EnclosePlan, at: readonly number[]): void {
  const { points, start, ...rest } = writtenOut(plan);
  edit({ problem: changed<EncloseSpec>({ ...rest, points: [...points, [...at]] }, { start: start && [...start, 0] }) });
}
