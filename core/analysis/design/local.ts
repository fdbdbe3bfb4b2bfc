/** The worst case at a point, and the sequential semidefinite programs that descend on it. Gradient steps would stall at its kinks. */
import { tableRecurrence } from "../../methods/estimation/recurrences.ts";
import { solving } from "../../sdp/solve.ts";
import type { Form, Row } from "../algebra.ts";
import { type GramModel, gramProgram, type Scales } from "../estimation/gram.ts";
import { algebra, type Model } from "../estimation/model.ts";
import type { Question } from "../estimation/question.ts";
import type { Box } from "../search/box.ts";
import type { Work } from "../search/branch-and-bound.ts";
import { type Proposal, quietly, type Terrain, type Valued } from "../search/trust-region.ts";
import { type Family, type Table, tableAt } from "./family.ts";
import { conditionOn, modelAt, samplesAt, scalesFor } from "./model.ts";

export interface Evaluated extends Valued {
  readonly model: Model;
  readonly scales: Scales;
  readonly multipliers: readonly number[];
}

/** The promises near a minimum are differences of two values, so both need this many digits. */
const ACCURACY = 1e-9;
/** Relative. A solve that stalled is still used if its two estimates and its errors are within this. */
const USABLE = 1e-4;

export const questionFor = (family: Family, rows: Table): Question => ({
  ...family,
  recurrence: tableRecurrence(rows),
});

/** The solver's value, which is not yet proved, and a multiplier for each condition. */
export function* maximised(
  model: GramModel,
  scales: Scales,
  tolerance = ACCURACY,
): Work<Pick<Evaluated, "value" | "multipliers"> | undefined> {
  const { program } = yield* gramProgram(model, scales);
  const { status, value, dualValue, primalError, dualError, multipliers } = yield* quietly(
    solving(program, { tolerance }),
  );
  const error = Math.max(Math.abs(1 - value / dualValue), primalError, dualError);
  if (status !== "optimal" && !(status === "inaccurate" && error < USABLE)) return undefined;
  return {
    value: -scales.objective * Math.min(value, dualValue),
    multipliers: Array.from(multipliers[1], (weight) => weight * scales.objective),
  };
}

export function* evaluate(family: Family, point: readonly number[], tolerance?: number): Work<Evaluated | undefined> {
  const model = modelAt(family, point);
  const scales = scalesFor(family, questionFor(family, tableAt(family, point)), model);
  const found = scales && (yield* maximised(model, scales, tolerance));
  return scales && found && { ...found, point, model, scales };
}

const isSame = (a: Row, b: Row): boolean => a.size === b.size && [...a].every(([k, entry]) => b.get(k) === entry);

/** The Lagrangian's derivative in one step. It is quadratic in that step, so a central difference is exact. */
function slopeIn(family: Family, { point, model, multipliers }: Evaluated, k: number): Form {
  const [ahead, behind] = [1, -1].map((shift) => samplesAt(family, point.with(k, point[k] + shift)));
  const moves = ahead.map(({ x }, i) => !isSame(x, behind[i].x));
  return algebra.sum(
    model.conditions.flatMap((topic, c): [number, Form][] =>
      moves[topic.i] || moves[topic.j]
        ? [
            [multipliers[c] / 2, conditionOn(family, topic, ahead)],
            [-multipliers[c] / 2, conditionOn(family, topic, behind)],
          ]
        : [],
    ),
  );
}

/** The adversary chooses first, and then each step moves against it as far as it may. The multipliers of that are the move. */
function* propose(family: Family, box: Box, state: Evaluated, radius: number): Work<Proposal | undefined> {
  const { point, model, scales } = state;
  const reaches = point.map((at, k) => [-Math.min(radius, at - box.lower[k]), Math.min(radius, box.upper[k] - at)]);
  const savings = point.map((_, k) => algebra.value(algebra.unit(model.values + k)));
  const conditions: { form: Form }[] = [...model.conditions];
  for (const [k, saving] of savings.entries()) {
    const slope = slopeIn(family, state, k);
    for (const reach of reaches[k])
      conditions.push({
        form: algebra.sum([
          [1, saving],
          [reach, slope],
        ]),
      });
    yield;
  }
  const objective = algebra.sum([[1, model.objective], ...savings.map((saving) => [-1, saving] as const)]);
  const found = yield* maximised(
    { vectors: model.vectors, values: model.values + point.length, objective, conditions },
    { ...scales, values: [...scales.values, ...point.map(() => scales.objective)] },
  );
  if (!found) return undefined;
  const shares = found.multipliers.slice(model.conditions.length);
  const move = reaches.map(([down, up], k) => down * shares[2 * k] + up * shares[2 * k + 1]);
  return {
    point: point.map((at, k) => Math.max(box.lower[k], Math.min(box.upper[k], at + move[k]))),
    promised: state.value - found.value,
    reach: Math.max(...move.map(Math.abs)),
  };
}

export const terrainOf = (family: Family, box: Box): Terrain<Evaluated> => ({
  sense: "min",
  evaluate: (point) => evaluate(family, point),
  propose: (state, radius) => propose(family, box, state, radius),
  radius: { first: 0.5, most: 1 },
  rounds: 200,
  tolerance: ACCURACY,
});
