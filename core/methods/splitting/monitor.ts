/** What a Lyapunov function needs to be followed along a run of the loop. */
import { combine, distance, norm, type Vector, zeros } from "../../linalg/vector.ts";
import type { Terms } from "../../splitting/terms.ts";
import type { Run } from "../run.ts";
import { busy, type Steps } from "../step.ts";
import type { Operator } from "./operator.ts";
import type { LoopValues } from "./params.ts";

export interface Setting {
  readonly run: Run;
  /** The method's id. */
  readonly method: string;
  readonly terms: Terms;
  readonly operator: Operator;
  readonly values: LoopValues;
}

/** An iteration that has just been taken. The operator's `outputs` are still its own. */
export interface Taken {
  readonly k: number;
  readonly before: Vector;
  readonly state: Vector;
  readonly step: number;
  readonly inertia: number;
  readonly relaxation: number;
}

export interface Monitor {
  /** Whether its certificate proves that the whole run converges, even outside the usual range. */
  readonly proves?: boolean;
  observe(taken: Taken): void;
  metrics(): Record<string, unknown>;
}

export interface MonitorType {
  /** Whether its theorem covers this run, so that `certify` may choose it. */
  applies(setting: Setting): boolean;
  /** It may add to `run.series` and set `run.details`. Undefined, after a warning, if it has no meaning here. */
  begin(setting: Setting, fixedPoint: Vector): Monitor | undefined;
}

/** A result lists V no further than this. */
export const MOST_VALUES = 200_000;

const REFERENCE = { steps: 100_000, residual: 1e-13 };

/** The limit of a plain run at half the largest relaxation, and whether that run settled. */
export function* referencePoint(operator: Operator, step: number): Steps<never, { point: Vector; settled: boolean }> {
  const [point, mapped] = [operator.start.slice(), zeros(operator.start.length)];
  const relaxation = Math.max(operator.limit(step) / 2, 0.01);
  let [residual, size] = [Infinity, 1];
  for (let k = 0; k < REFERENCE.steps && residual > REFERENCE.residual * size; k++) {
    operator.apply(step, point, mapped, false);
    [residual, size] = [distance(mapped, point), Math.max(1, norm(point))];
    combine(point, 1 - relaxation, point, relaxation, mapped);
    yield busy;
  }
  return { point, settled: residual <= 1e-7 * size && size < 1e12 };
}
