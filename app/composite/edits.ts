/** Edits of a composite problem. */

import type { Experiment } from "../../core/experiment/experiment.ts";
import { toArray } from "../../core/linalg/vector.ts";
import { findMethod } from "../../core/methods/index.ts";
import { asMinimize, type BlockSpec, type CompositeSpec, type TermSpec } from "../../core/problems/composite.ts";
import type { MinimizeSpec } from "../../core/problems/minimize.ts";
import { changed, edit, setView, useLab } from "../state/lab.ts";
import { planned } from "../state/problem-edits.ts";

/** The problem with no preset behind it. */
export function writtenOut(): CompositeSpec {
  const { problem } = useLab.getState().experiment;
  if (!("preset" in problem) && problem.kind === "composite") return problem;
  const plan = planned();
  const spec = plan?.composite?.spec ?? { kind: "composite" };
  return spec.start || !plan ? spec : { ...spec, start: toArray(plan.start) };
}

const USUAL = { two: ["forward-backward", "douglas-rachford"], three: ["three-operator"], dual: ["primal-dual"] };

/** The present runs, or if none of them takes these terms, the usual ones that do. */
function runsFor({ smooth, first, second, K, blocks }: CompositeSpec): Experiment["runs"] {
  const { runs } = useLab.getState().experiment;
  const count = [smooth, first, second].filter((term) => term !== undefined).length;
  const unable =
    K || blocks ? [...USUAL.two, ...USUAL.three] : count === 3 ? USUAL.two : first && second ? [USUAL.two[0]] : [];
  const takes = (id: string): boolean =>
    Boolean(findMethod(id)?.[second || blocks ? "byTerms" : "proximal"]) && !unable.includes(id);
  if (runs.some(({ method }) => takes(method))) return runs;
  const usual = K || blocks ? USUAL.dual : count === 3 ? USUAL.three : USUAL.two.filter(takes);
  // A run that has been tuned is kept, and says why it cannot go.
  return [...usual.map((method) => ({ method })), ...runs.filter((run) => run.params || run.label)];
}

export function rewriteTerms(change: Partial<CompositeSpec>): void {
  const before = writtenOut();
  // With no data and no formula left, nothing else would tell the size.
  const sized = before.start || before.dimension ? before : { ...before, dimension: planned()?.dimension };
  const problem = changed(sized, change) as CompositeSpec;
  edit({ problem, runs: runsFor(problem) });
}

export const blocksOf = ({ blocks, second, K }: CompositeSpec): BlockSpec[] =>
  blocks ?? (second === undefined ? [] : [K ? { function: second, K } : { function: second }]);

/** One block with no smoothing is written as `second` and `K`. */
export function rewriteBlocks(blocks: BlockSpec[], change: Partial<CompositeSpec> = { dualStart: undefined }): void {
  const lone = blocks.length <= 1 && !blocks[0]?.smoothing;
  rewriteTerms({
    second: lone ? blocks[0]?.function : undefined,
    K: lone ? blocks[0]?.K : undefined,
    blocks: lone ? undefined : blocks,
    ...change,
  });
}

/** The term in the field `name`, and the way to replace it by one of the same size. */
export function termAt(spec: CompositeSpec, name: string): [TermSpec | undefined, (term: TermSpec) => void] {
  if (name === "first") return [spec.first, (first) => rewriteTerms({ first })];
  const [blocks, at] = [blocksOf(spec), Number(name.split(".")[1] ?? 0)];
  return [blocks[at]?.function, (term) => rewriteBlocks(blocks.with(at, { ...blocks[at], function: term }), {})];
}

/** The objective becomes the smooth term, and its set, or else an l1 norm, the first. */
export function splitIntoTerms({ objective, set, constants, start }: Partial<MinimizeSpec>): void {
  const first: TermSpec = set ? { type: "indicator", set } : { type: "l1", weight: 1 };
  const fields = { smooth: objective, first, constants, start: start ?? toArray(planned()?.start ?? [1, 1]) };
  const problem = changed({ kind: "composite" } as CompositeSpec, fields) as CompositeSpec;
  edit({ problem, runs: runsFor(problem) });
  setView({ panes: { ...useLab.getState().view.panes, terms: true } });
}

export const joinTerms = (): void => edit({ problem: asMinimize(writtenOut()) });
