/** A formula's degree as a polynomial in x. Terms that cancel still count, so it is an upper bound. */
import { dependence, holds, varies } from "./dependence.ts";
import { conditionEvaluator, type Evaluator, evaluator } from "./evaluator.ts";
import type { Node, NodeOf } from "./tree.ts";

export function degreeEvaluator(node: Node): Evaluator {
  if (!varies(node)) return () => 0;
  switch (node.kind) {
    case "variable":
    case "element":
      return () => 1;
    case "negate":
      return degreeEvaluator(node.operand);
    case "add": {
      const degrees = node.parts.map((part) => degreeEvaluator(part.node));
      return (setting) => degrees.reduce((highest, degree) => Math.max(highest, degree(setting)), 0);
    }
    case "multiply": {
      const degrees = node.parts.map((part) => degreeEvaluator(part.node));
      return (setting) =>
        degrees.reduce((total, degree, at) => {
          const own = degree(setting);
          return node.parts[at].inverse && own > 0 ? Infinity : total + own;
        }, 0);
    }
    case "power": {
      if (varies(node.exponent)) return () => Infinity;
      const [base, exponent] = [degreeEvaluator(node.base), evaluator(node.exponent)];
      return (setting) => {
        const [degree, power] = [base(setting), exponent(setting)];
        if (power === 0 || degree === 0) return 0;
        return Number.isInteger(power) && power > 0 ? degree * power : Infinity;
      };
    }
    case "series":
      return seriesDegree(node);
    case "branch": {
      if (node.condition.sides.some(varies)) return () => Infinity;
      const condition = conditionEvaluator(node.condition);
      const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map(degreeEvaluator);
      return (setting) => (condition(setting) ? whenTrue(setting) : whenFalse(setting));
    }
    default:
      return () => Infinity;
  }
}

function seriesDegree(node: NodeOf<"series">): Evaluator {
  const [from, to] = [node.from, node.to].map(evaluator);
  const body = degreeEvaluator(node.body);
  const { inBounds, inConditions, inExponents } = dependence(node.body);
  const uniform = !holds(inBounds | inConditions | inExponents, node.level);
  const adds = node.operator === "sum";
  return (setting) => {
    const [first, last] = [from(setting), to(setting)];
    let total = 0;
    for (let index = first; index <= last && total < Infinity; index++) {
      setting.indices[node.level] = index;
      const degree = body(setting);
      if (uniform) return adds ? degree : degree * (last - first + 1);
      total = adds ? Math.max(total, degree) : total + degree;
    }
    return total;
  };
}
