import { termsOf } from "../../problems/by-terms.ts";
import { needsDual, secondOf, type Terms } from "../../splitting/terms.ts";
import { defineMethod } from "../method.ts";
import { splittingAlgorithm } from "../splitting-rates/algorithms.ts";
import { fixedPoint, lackOfProximal, loopPseudocode, NEEDS_DUAL, OPENING, relaxPhase } from "./family.ts";
import { fixedPointLoop } from "./loop.ts";
import { loopParams, varyingStep } from "./params.ts";
import { coveredBy } from "./range.ts";
import { type Slots, threeMaps } from "./three-maps.ts";

/** A smooth term fills the first slot that is free. */
function douglasRachfordSlots(terms: Terms): Slots {
  const { smooth, first } = terms;
  return first ? { first, second: secondOf(terms) ?? smooth } : { first: smooth, second: secondOf(terms) };
}

export const douglasRachford = defineMethod({
  ...fixedPoint,
  id: "douglas-rachford",
  name: "Douglas-Rachford",
  algorithm: splittingAlgorithm("douglas-rachford"),
  idea: "Reflect through one term, reflect through the other, and average with where you were.",
  source: {
    authors: "Seidman, Fazlyab, Preciado, Pappas",
    title: "A Control-Theoretic Approach to Analysis and Parameter Selection of Douglas-Rachford Splitting",
  },
  params: { step: varyingStep, ...loopParams },
  tunings: { "Peaceman-Rachford": { relaxation: 2 }, Anchored: { anchor: "min(3/4,1/(k+1))" } },
  phases: {
    ...OPENING,
    "first-prox": {
      line: "$y = \\operatorname{prox}_{\\alpha\\, \\text{first}}(w)$",
      words: "The proximal map of the first term. For a set it is the nearest point.",
    },
    reflect: { line: "$r = 2y - w$", words: "Go as far again: the reflection of $w$ through $y$." },
    "second-prox": {
      line: "$z = \\operatorname{prox}_{\\alpha\\, \\text{second}}(r)$",
      words: "The same with the second term. The map's answer lies halfway between $w$ and this second reflection.",
    },
    relax: relaxPhase("z - y"),
  },
  pseudocode: loopPseudocode,
  misfit(problem) {
    const terms = termsOf(problem);
    if (needsDual(terms)) return NEEDS_DUAL;
    if (terms.smooth && terms.first && secondOf(terms))
      return "takes two terms, and this problem has three; the method three-operator takes them";
    return lackOfProximal(Object.values(douglasRachfordSlots(terms)));
  },
  covered: (values) => coveredBy(values, 2),
  iterate(run, values) {
    const operator = threeMaps(run, douglasRachfordSlots(termsOf(run.problem)), 0, [
      "first-prox",
      "reflect",
      "second-prox",
    ]);
    return fixedPointLoop(run, "douglas-rachford", operator, values);
  },
});
