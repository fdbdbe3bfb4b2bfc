/** The rules of the plain and the away-step methods: those that every method has, and those that use (M, nu). */
import { orderMisfit, orderOf, orderParams } from "../../../concordance/order.ts";
import { flagParam, type Given, numberParam, type Values } from "../../../params.ts";
import type { MinimizeProblem } from "../../../problems/minimize.ts";
import type { Run } from "../../run.ts";
import type { Segment } from "../segment.ts";
import { RULE_NAMES, type RuleValues, ruleFor, ruleParams, STEP } from "./index.ts";
import type { StepRule } from "./rule.ts";
import { SelfConcordant, SelfConcordantBacktracking } from "./self-concordant.ts";

const SECOND_ORDER = {
  "self-concordant": "Self-concordant",
  "self-concordant-backtracking": "Self-concordant, backtracking",
};

export const setRuleParams = (usual: keyof typeof RULE_NAMES) => ({
  ...ruleParams(usual),
  step: numberParam({ ...STEP, default: usual, words: { ...RULE_NAMES, ...SECOND_ORDER } }),
  roundingGuard: flagParam({
    label: "Rounding guard",
    help: "Whether a test loop tests the slope once the values differ only by rounding. Without it the gap stalls near 1e-7.",
    default: true,
    advanced: true,
  }),
  ...orderParams,
});

export type SetRuleValues = Values<ReturnType<typeof setRuleParams>>;

export const secondOrderMisfit = ({ objective }: MinimizeProblem, given: Given): string | undefined =>
  Object.hasOwn(SECOND_ORDER, String(given.step)) ? orderMisfit(objective, given) : undefined;

export function setRuleFor(run: Run, values: SetRuleValues, segment: Segment): StepRule {
  if (!Object.hasOwn(SECOND_ORDER, String(values.step))) return ruleFor(values as RuleValues, segment, run.scope);
  const { objective, dimension } = run.problem;
  const order = orderOf(objective, values);
  if (typeof order === "string") return { choose: () => ({ status: "failed", message: `This rule ${order}.` }) };
  const Rule = values.step === "self-concordant" ? SelfConcordant : SelfConcordantBacktracking;
  return new Rule(objective, dimension, order);
}
