import type { Defaults } from "../experiment/defaults.ts";
import type { Experiment } from "../experiment/experiment.ts";
import { findMethod } from "../methods/index.ts";
import type { AxisSpec } from "./axes.ts";
import { overlaps } from "./paths.ts";

/** Whether every default is sure to be the same all along the axis. */
function keepsDefaults({ at, values = [] }: AxisSpec): boolean {
  if (/^(problem\.start\.\d+|runs\.[^.]+\.seed)$/.test(at)) return true;
  const name = /^runs\.[^.]+\.params\.(\w+)$/.exec(at)?.[1];
  return (
    name !== undefined && !["L", "mu", "restart"].includes(name) && values.every((value) => typeof value === "number")
  );
}

/** The defaults that hold in every cell. One that a cell would choose otherwise must stay unsaid in a link. */
export function steadyDefaults({ sweep, runs }: Experiment, defaults: Defaults): Defaults {
  const moving = sweep?.axes.filter((axis) => !keepsDefaults(axis)) ?? [];
  if (moving.length === 0) return defaults;
  const moves = (path: string): boolean => moving.some(({ at }) => overlaps(at, path));
  const swapsMethods = runs.some((_, i) => moves(`runs.${i}.method`));
  return {
    problem: moves("problem") || swapsMethods ? {} : defaults.problem,
    algorithm: moves("problem") ? undefined : defaults.algorithm,
    runs: defaults.runs.map(({ params, stop }, i) => {
      const declared = Object.entries(params).filter(
        ([name, value]) => value === findMethod(runs[i].method)?.params[name].default,
      );
      return {
        params: swapsMethods ? {} : Object.fromEntries(declared),
        stop: swapsMethods || moves("stop") || moves(`runs.${i}.stop`) ? {} : stop,
      };
    }),
  };
}
