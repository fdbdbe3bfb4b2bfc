import type { ReactNode } from "react";
import type { Axis } from "../../../core/sweep/axes.ts";
import { getAt } from "../../../core/sweep/paths.ts";
import { shown } from "../../plot/labels.ts";
import { useLab } from "../../state/lab.ts";
import { useOutcome, useProblemPlan } from "../../state/outcome.ts";
import { fieldName } from "../../sweep/fields.ts";
import { axisName, type Groups, startCoordinate } from "../../sweep/layout.ts";
import type { Swept } from "../../sweep/state.ts";
import type { Glance } from "../../sweep/use-preview.ts";
import { type Ruler, rulerOf } from "./grid.ts";

/** What every picture of a sweep is given. */
export interface PictureProps {
  readonly swept: Swept;
  readonly groups: Groups;
  readonly glance: Glance | undefined;
  /** The menu that switches pictures, to go among its tools. */
  readonly menu: ReactNode;
}

export function useRulers({ experiment }: Swept, axes: readonly Axis[]): Ruler[] {
  const lettered = useProblemPlan()?.lettered;
  return axes.map((axis) => rulerOf(axis, axisName(experiment, axis, lettered)));
}

/** Where the sliders stand on each ruler, for a run. */
export function useSliderPlaces(rulers: readonly Ruler[], run: number): number[] {
  const experiment = useLab((lab) => lab.experiment);
  const plan = useOutcome(({ outcome }) => outcome?.plan);
  const start = useProblemPlan()?.start;
  return rulers.map(({ axis, locate }) => {
    const keys = axis.at.split(".");
    const coordinate = startCoordinate(axis);
    if (coordinate !== undefined) return locate(start?.[coordinate]);
    if (axis.at.startsWith("problem.algorithm.") && plan?.problem.kind === "analysis")
      return locate(plan.problem.algorithm?.values[keys[2]]);
    if (keys[0] === "runs" && keys[2] === "params")
      return locate(plan?.runs[keys[1] === "*" ? run : Number(keys[1])]?.values[keys[3]]);
    return locate(getAt(experiment, keys) ?? getAt({ problem: plan?.problem.spec }, keys));
  });
}

/** One run of one cell, for a readout. */
export function describeCell({ table }: Swept, cell: number, run: number, field: string): string {
  const status = table.status(cell, run);
  const value = table.get(field, cell, run);
  if (!status) return "not run yet";
  return Number.isNaN(value) ? status : `${status}, ${fieldName(field)} ${shown(value)}`;
}
