/** smooth(x) + first(x) + second(Kx). It is a problem to minimise, which only methods with a proximal step may take. */
import * as z from "zod/mini";
import {
  coordinates,
  dimension,
  either,
  fields,
  filledListOf,
  nonNegative,
  number,
  recordOf,
  text,
  vector,
} from "../fields.ts";
import type { Constants, FunctionDraft } from "../functions/function.ts";
import { draftFunction, functionField } from "../functions/index.ts";
import { denseOrSparse, readMatrix, readVector } from "../functions/matrices.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { draftSet, setField } from "../sets/index.ts";
import { assemble, dualSize, objectiveOf, type Parts } from "../splitting/assemble.ts";
import { functionTerm, setTerm } from "../splitting/term.ts";
import type { Term } from "../splitting/terms.ts";
import { onInterval } from "./interval.ts";
import { buildMinimize, checkConstants, type MinimizeProblem, type MinimizeSpec } from "./minimize.ts";
import type { Built } from "./preset.ts";
import { splitOf } from "./split.ts";

const indicatorFields = fields({ type: z.literal("indicator"), set: setField });
const termField = either([indicatorFields, functionField], 'a function, or {"type": "indicator", "set": ...}');
const blockFields = fields({ function: termField, K: z.optional(denseOrSparse), smoothing: z.optional(nonNegative) });

export const compositeFields = fields({
  kind: z.literal("composite"),
  smooth: z.optional(functionField),
  first: z.optional(termField),
  second: z.optional(termField),
  K: z.optional(denseOrSparse),
  blocks: z.optional(filledListOf(blockFields, "blocks")),
  dimension: z.optional(dimension),
  start: z.optional(either([coordinates, text], "a list of numbers, or with an interval a formula in t")),
  dualStart: z.optional(vector),
  interval: z.optional(vector),
  constants: z.optional(recordOf(number, 'names with numbers, such as {"a": 100}')),
});

export type CompositeSpec = z.infer<typeof compositeFields>;
export type TermSpec = z.infer<typeof termField>;
export type BlockSpec = z.infer<typeof blockFields>;

export const isIndicator = (term: TermSpec | undefined): term is z.infer<typeof indicatorFields> =>
  typeof term === "object" && term.type === "indicator";

/** The problem without its second term or blocks: the others added up, and an indicator as its set. */
export function asMinimize({
  smooth = { type: "zero" },
  first,
  dimension,
  start,
  constants,
}: CompositeSpec): MinimizeSpec {
  const given = Object.entries({ dimension, constants, start: typeof start === "string" ? undefined : start });
  const rest = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  if (first === undefined) return { kind: "minimize", objective: smooth, ...rest };
  if (isIndicator(first)) return { kind: "minimize", objective: smooth, set: first.set, ...rest };
  return { kind: "minimize", objective: { type: "sum", terms: [smooth, first] }, ...rest };
}

interface TermDraft extends Omit<FunctionDraft, "bind"> {
  readonly name: string;
  bind(size: number, owner?: string): Term;
}

function draftTerm(spec: TermSpec, name: string, constants: Constants): TermDraft {
  if (isIndicator(spec)) {
    const set = draftSet(spec.set, `problem.${name}.set`);
    return { name, dimension: set.dimension, bind: (size, owner) => setTerm(name, set.bind(size, owner), size) };
  }
  const draft = draftFunction(spec, `problem.${name}`, constants);
  return { ...draft, name, bind: (size) => functionTerm(name, draft.bind(size), size) };
}

interface BlockDraft {
  readonly term: TermDraft;
  readonly map: { readonly K: LinearMap; readonly name: string } | undefined;
  readonly smoothing: number;
}

function draftBlocks({ second, K, blocks, constants = {} }: CompositeSpec): BlockDraft[] {
  if (blocks && (second !== undefined || K))
    throw new ExperimentError("problem.blocks", "stands in place of second and K; give one or the other");
  if (K && second === undefined) throw new ExperimentError("problem.K", "has no second term to feed; give one");
  const written: BlockSpec[] = blocks ?? (second === undefined ? [] : [{ function: second, K }]);
  return written.map((block, i) => {
    const name = blocks ? `blocks.${i}.K` : "K";
    const term = draftTerm(block.function, blocks ? `blocks.${i}.function` : "second", constants);
    const map = block.K && { K: readMatrix(block.K, `problem.${name}`), name };
    const size = term.dimension ?? map?.K.rows;
    if (map && size !== map.K.rows) {
      const sizes = `has ${counted(size ?? 0, "variable")}, but ${name} has ${counted(map.K.rows, "row")}`;
      throw new ExperimentError(`problem.${term.name}`, sizes);
    }
    return { term, map, smoothing: block.smoothing ?? 0 };
  });
}

/** The number of variables, if the data of the terms tell it. They must all agree. */
function agreedSize(onX: readonly TermDraft[], blocks: readonly BlockDraft[]): number | undefined {
  const told = [
    ...onX.map(({ name, dimension: size }) => ({ name, size, unit: "variable" })),
    ...blocks.flatMap(({ map }) => (map ? [{ name: map.name, size: map.K.columns, unit: "column" }] : [])),
  ].filter((each): each is { name: string; size: number; unit: string } => each.size !== undefined);
  const odd = told.find(({ size }) => size !== told[0].size);
  if (!odd) return told[0]?.size;
  const sizes = `has ${counted(odd.size, odd.unit)}, but ${told[0].name} has ${counted(told[0].size, told[0].unit)}`;
  throw new ExperimentError(`problem.${odd.name}`, sizes);
}

export function buildComposite(written: CompositeSpec, known: Omit<Built, "problem">): MinimizeProblem {
  const { spec, sample } = onInterval(written);
  const { constants = {} } = spec;
  checkConstants(constants);
  const [smooth, first] = (["smooth", "first"] as const).map((name) =>
    spec[name] === undefined ? undefined : draftTerm(spec[name], name, constants),
  );
  const blocks = draftBlocks(spec);
  const onX = [smooth, first, ...blocks.map(({ term, map }) => (map ? undefined : term))].filter(
    (term) => term !== undefined,
  );
  let parts: Parts = { smooth: undefined, first: undefined, blocks: [] };
  const summed: FunctionDraft = {
    dimension: agreedSize(onX, blocks),
    highestVariable: Math.max(0, ...onX.map((term) => term.highestVariable ?? 0)) || undefined,
    lettered: onX.some((term) => term.lettered),
    warnings: onX.flatMap((term) => term.warnings ?? []),
    bind(size) {
      const bound = blocks.map(({ term, map, smoothing }) => {
        return { term: term.bind(map?.K.rows ?? size, map && `${map.name}x`), K: map?.K, smoothing };
      });
      parts = { smooth: smooth?.bind(size), first: first?.bind(size), blocks: bound, sample };
      return objectiveOf(parts, size);
    },
  };
  const problem = buildMinimize(asMinimize(spec), known, summed);
  const duals = dualSize(parts.blocks) || problem.dimension;
  const reason = `the problem has ${counted(duals, "dual variable")}`;
  const dualStart = spec.dualStart && readVector(spec.dualStart, duals, "problem.dualStart", reason);
  const split = splitOf(problem);
  const unconstrained = parts.blocks.every(({ term, smoothing }) => !term.set || smoothing > 0);
  return {
    ...problem,
    composite: first !== undefined || blocks.length > 0,
    terms: assemble({ ...parts, dualStart }, problem.objective, problem.dimension),
    curvature() {
      if (known.curvature || blocks.length > 0) return known.curvature ?? parts.smooth?.objective?.curvature();
      return typeof split === "string" ? undefined : split.smooth.curvature();
    },
    optimum: unconstrained ? problem.optimum : () => known.optimum,
    usualStart: known.usualStart,
  };
}
