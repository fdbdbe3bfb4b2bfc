import { Matrix, solve } from "ml-matrix";
import * as z from "zod/mini";
import { coordinates, dimension, fields, flag, listOf, number, recordOf, text, tooManyVariables } from "../fields.ts";
import { constantNameFault } from "../formula/index.ts";
import type { Constants, FunctionDraft, Objective } from "../functions/function.ts";
import { hessianSpectrum } from "../functions/hessian-spectrum.ts";
import { draftFunction, functionField } from "../functions/index.ts";
import { LIMITS } from "../limits.ts";
import { DENSE_SIZE, toMatrix } from "../linalg/spectrum.ts";
import { toArray, type Vector, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { once } from "../once.ts";
import { ExperimentError } from "../refusal.ts";
import { boxBetween } from "../sets/box.ts";
import { draftSet, setField } from "../sets/index.ts";
import type { FeasibleSet } from "../sets/set.ts";
import type { Terms } from "../splitting/terms.ts";
import type { ProblemBase } from "./base.ts";
import { type Constraints, draftConstraints } from "./constraints.ts";
import type { Built, Optimum, Truth } from "./preset.ts";
import { defaultStart, placeStart } from "./start.ts";

export const minimizeFields = fields({
  kind: z.literal("minimize"),
  objective: functionField,
  dimension: z.optional(dimension),
  set: z.optional(setField),
  constraints: z.optional(listOf(text, "formulas in quotes")),
  integer: z.optional(flag),
  start: z.optional(coordinates),
  constants: z.optional(recordOf(number, 'names with numbers, such as {"a": 100}')),
});

export type MinimizeSpec = z.infer<typeof minimizeFields>;

/** Minimise an objective over a set, under constraints, perhaps on the integer lattice. */
export interface MinimizeProblem extends ProblemBase {
  readonly kind: "minimize";
  readonly set: FeasibleSet | undefined;
  readonly constraints: Constraints;
  readonly integer: boolean;
  /** Whether it was written with a term that is to be reached through its proximal map. */
  readonly composite?: boolean;
  /** Those of a composite problem. Ask `termsOf`. */
  readonly terms?: Terms;
  /** A preset's own start, before it was moved into the set. */
  readonly usualStart?: readonly number[];
  /** False if the start is a default, which a method may replace with its own. */
  readonly startGiven: boolean;
  /** For a method that may begin outside the set: a start as it was given, and the warnings that still hold. */
  readonly unplaced?: { readonly start: Vector; readonly warnings: readonly string[] };
  readonly truth?: Truth;
  /** Where a method with a linear oracle begins: a start that was given, or else the oracle's answer to 0. */
  oracleStart(): Vector;
  /** Whether the variables are called x, y, z and not x1, x2, x3. */
  readonly lettered: boolean;
}

function settleDimension(
  spec: MinimizeSpec,
  objective: FunctionDraft,
  ofSet: number | undefined,
  named: number,
): number {
  const size = spec.dimension ?? objective.dimension ?? spec.start?.length ?? ofSet ?? named;
  if (size === 0) {
    throw new ExperimentError(
      "problem.dimension",
      "nothing tells the number of variables; give a dimension or a start",
    );
  }
  if (size > LIMITS.variables) {
    throw new ExperimentError(size === ofSet ? "problem.set" : "problem.objective", tooManyVariables(size));
  }
  if ((objective.dimension ?? size) !== size) {
    throw new ExperimentError(
      "problem.dimension",
      `is ${size}, but the objective has ${objective.dimension} variables`,
    );
  }
  if (spec.start && (spec.start.length !== size || (spec.dimension === undefined && named > size))) {
    const entries = counted(spec.start.length, "entry", "entries");
    throw new ExperimentError(
      "problem.start",
      `has ${entries}, but the problem has ${counted(Math.max(size, named), "variable")}`,
    );
  }
  return size;
}

/** The same lattice points, between whole bounds. */
function latticeBox(set: FeasibleSet): FeasibleSet {
  const lower = set.bounds.lower.map((low) => Math.ceil(low) + 0);
  const upper = set.bounds.upper.map(Math.floor);
  const empty = lower.findIndex((low, i) => low > upper[i]);
  if (empty < 0) return boxBetween(lower, upper);
  const ends = `lower (${set.bounds.lower[empty]}) and upper (${set.bounds.upper[empty]})`;
  throw new ExperimentError("problem.set", `no integer lies between ${ends} for variable ${empty + 1}`);
}

function quadraticOptimum(objective: Objective, size: number): Optimum | undefined {
  if (!objective.quadratic || size > DENSE_SIZE || !objective.curvature()?.mu) return undefined;
  const origin = zeros(size);
  const slope = zeros(size);
  objective.gradient(origin, slope);
  const hessian = toMatrix(size, (v, out) => objective.hessianTimes(origin, v, out));
  const point = solve(hessian, Matrix.columnVector(toArray(slope)).neg())
    .to1DArray()
    .map((entry) => entry + 0);
  return { value: objective.value(new Float64Array(point)), points: [point] };
}

export function checkConstants(constants: Constants): void {
  for (const name in constants) {
    const fault = constantNameFault(name);
    if (fault) throw new ExperimentError(`problem.constants.${name.slice(0, 60)}`, fault);
  }
}

export function steepestCurvatureOf(
  objective: Objective,
  size: number,
  start: Vector,
): ProblemBase["steepestCurvature"] {
  const found = new Map<Vector, number>();
  return (at = start) => {
    if (!found.has(at)) {
      const { least, greatest } = hessianSpectrum(
        size,
        (v, out) => objective.hessianTimes(at, v, out),
        size + objective.terms,
      );
      found.set(at, Math.max(Math.abs(least), Math.abs(greatest)));
    }
    return found.get(at) ?? NaN;
  };
}

/** `drafted` stands in place of the objective that `spec` writes. */
export function buildMinimize(
  spec: MinimizeSpec,
  known: Omit<Built, "problem">,
  drafted?: FunctionDraft,
): MinimizeProblem {
  const { constants = {}, integer = false } = spec;
  checkConstants(constants);
  const objectiveDraft = drafted ?? draftFunction(spec.objective, "problem.objective", constants);
  const setDraft = spec.set && draftSet(spec.set, "problem.set");
  const constraintsDraft = draftConstraints(spec.constraints ?? [], "problem.constraints", constants);
  const { highestVariable } = objectiveDraft;
  const named = highestVariable === undefined ? 0 : Math.max(highestVariable, constraintsDraft.highestVariable);
  const size = settleDimension(spec, objectiveDraft, setDraft?.dimension, named);

  const objective = objectiveDraft.bind(size);
  const constraints = constraintsDraft.bind(size);
  const plainSet = setDraft?.bind(size);
  const set = plainSet?.type === "box" && integer ? latticeBox(plainSet) : plainSet;
  const usual = known.usualStart?.length === size ? known.usualStart : undefined;
  const placed = spec.start && placeStart(spec.start, set, integer);
  const start = placed?.point ?? (usual ? placeStart(usual, set, integer).point : defaultStart(size, set, integer));
  const free = !set && !integer && constraints.count === 0;
  return {
    kind: "minimize",
    dimension: size,
    objective,
    set,
    constraints,
    integer,
    start,
    startGiven: placed?.replaced === false,
    unplaced: spec.start && { start: new Float64Array(spec.start), warnings: objectiveDraft.warnings ?? [] },
    truth: known.truth,
    oracleStart: once(() => {
      if (!set || (placed ? !placed.replaced : usual) || set.fault()) return start;
      const vertex = zeros(size);
      set.lowest(zeros(size), vertex);
      return vertex;
    }),
    warnings: [...(objectiveDraft.warnings ?? []), ...(placed?.warnings ?? [])],
    lettered: objectiveDraft.lettered ?? false,
    curvature: () => known.curvature ?? objective.curvature(),
    steepestCurvature: steepestCurvatureOf(objective, size, start),
    optimum: once(() => known.optimum ?? (free ? quadraticOptimum(objective, size) : undefined)),
  };
}
