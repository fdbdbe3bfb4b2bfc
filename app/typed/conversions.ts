/** Between the run of a typed method and the question about it. */
import { questionAbout } from "../../core/experiment/conversions.ts";
import type { Experiment, RunSpec } from "../../core/experiment/experiment.ts";
import type { QuestionPlan } from "../../core/experiment/plan.ts";
import { memberTerm, TILTS } from "../../core/experiment/splitting-conversions.ts";
import { passagesOf, questionsIn, readScript } from "../../core/language/script.ts";
import { textOf } from "../../core/methods/custom/params.ts";
import type { Given, Scope } from "../../core/params.ts";
import type { AnalysisSpec } from "../../core/problems/analysis.ts";
import { SLOTS, type Slot, type TermClass, type TermSpec } from "../../core/problems/function-classes.ts";

/** Past this many constraints a solve may take minutes, so the page asks first. */
export const TYPED_ANALYSIS: RunSpec = { method: "performance-estimation", params: { askAbove: 2000 } };

const callsOf = (text: Given): ReturnType<typeof questionsIn> =>
  passagesOf(readScript(textOf(text, "params"), "params")).flatMap(questionsIn);

/** A term's class is the widest that suits the oracles which the text asks of it. */
export function typedQuestion(run: RunSpec, curvatures: Scope): AnalysisSpec {
  const calls = callsOf(run.params ?? {});
  function classOf(name: string): TermSpec {
    const asks = (wanted: string): boolean =>
      calls.some(({ term, operation }) => term === name && operation === wanted);
    if (asks("lmo")) return { type: "convex-set", diameter: 1, containsStart: true };
    if (asks("project")) return { type: "convex-set" };
    if (asks("subgrad")) return { type: "convex", M: 1 };
    return name === "f" || asks("grad")
      ? { type: "smooth-convex", L: curvatures.L, mu: curvatures.mu }
      : { type: "convex" };
  }
  const names = calls.length > 0 ? calls.map(({ term }) => term) : ["f"];
  return {
    ...questionAbout(run, curvatures),
    class: { type: "terms", terms: Object.fromEntries(names.map((name) => [name, classOf(name)])) },
  };
}

function memberIn(term: TermClass, slot: Slot): object | undefined {
  if (term.type === "convex-set") {
    const radius = Math.min(1.5, term.diameter / 2);
    const center = term.containsStart
      ? [-2 + 0.6 * radius, 3 - 0.6 * radius]
      : slot === "first"
        ? [0, 0.5]
        : [2.4, 1.5];
    return { type: "indicator", set: { type: "lp-ball", p: 2, radius, center } };
  }
  if (term.type === "convex")
    return term.mu > 0 ? memberTerm(term, TILTS[slot]) : { type: "l1", weight: (term.M ?? Math.SQRT1_2) / Math.SQRT2 };
  if (term.type === "lipschitz-map" || term.type === "weakly-convex") return undefined;
  const L = term.type === "cocoercive" ? 1 / term.beta : term.L;
  return memberTerm({ L, mu: term.mu > 0 || L === Infinity ? term.mu : L / 20 }, TILTS[slot]);
}

/** The text on one problem of its class, in the plane; or undefined if a problem has no place for its terms. */
export function typedMember({ terms, spec, horizon }: QuestionPlan): Experiment | undefined {
  const { type: _, ...text } = spec.algorithm ?? {};
  const isSmooth = ([, term]: [string, TermClass]): boolean =>
    term.type === "cocoercive" || ("L" in term && term.L < Infinity);
  const smooth = Object.entries(terms).find(isSmooth);
  const placed = [smooth, ...Object.entries(terms).filter(([name]) => name !== smooth?.[0])];
  const slots = placed.flatMap((entry, i) =>
    entry ? { name: entry[0], slot: SLOTS[i], member: SLOTS[i] && memberIn(entry[1], SLOTS[i]) } : [],
  );
  if (slots.some(({ member }) => !member)) return undefined;
  const bind = Object.fromEntries(slots.map(({ name, slot }) => [name, slot]));
  return {
    title: "Your method on one problem of the class",
    notes: "Take one step at a time: the line that has just run is lit, and each variable is a point on the map.",
    problem: {
      kind: "composite",
      ...Object.fromEntries(slots.map(({ slot, member }) => [slot, member])),
      start: [-2, 3],
    },
    runs: [{ method: "custom", params: { ...text, bind } }],
    stop: {
      iterations: Object.values(text.constants ?? {}).some(Array.isArray) ? horizon : Math.max(30, horizon ?? 0),
    },
  };
}
