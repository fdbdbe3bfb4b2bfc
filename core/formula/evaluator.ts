/** Evaluates the parts of a formula that do not depend on x (bounds, subscripts, exponents) without generating code. */
import { dependence } from "./dependence.ts";
import { BINARY, entry, UNARY } from "./functions.ts";
import type { Chain, Node, Sign } from "./tree.ts";

export interface Setting {
  readonly dimension: number;
  readonly constants: ArrayLike<number>;
  /** The running indices, by level. */
  readonly indices: number[];
}

export type Evaluator<Result = number> = (setting: Setting) => Result;

export const COMPARISONS: Readonly<Record<Sign, (a: number, b: number) => boolean>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

/** The value of a part that is made of numbers alone. */
export function literalValue(node: Node): number | undefined {
  if (node.kind === "number") return node.value;
  const { onVariables, onNames, hasSeries, indices } = dependence(node);
  if (onVariables || onNames || hasSeries || indices !== 0n) return undefined;
  return evaluator(node)({ dimension: 0, constants: [], indices: [] });
}

export function conditionEvaluator({ sides, signs }: Chain): Evaluator<boolean> {
  const values = sides.map(evaluator);
  const tests = signs.map(({ sign }) => COMPARISONS[sign]);
  return (setting) => tests.every((test, at) => test(values[at](setting), values[at + 1](setting)));
}

export function evaluator(node: Node): Evaluator {
  switch (node.kind) {
    case "number": {
      const { value } = node;
      return () => value;
    }
    case "dimension":
      return (setting) => setting.dimension;
    case "constant":
      return (setting) => setting.constants[node.slot];
    case "index": {
      const { level } = node;
      return (setting) => setting.indices[level];
    }
    case "negate": {
      const operand = evaluator(node.operand);
      return (setting) => -operand(setting);
    }
    case "add":
    case "multiply": {
      const values = node.parts.map((part) => evaluator(part.node));
      const inverse = node.parts.map((part) => part.inverse);
      const adds = node.kind === "add";
      return (setting) => {
        let total = values[0](setting);
        for (let at = 1; at < values.length; at++) {
          const value = values[at](setting);
          if (adds) total = inverse[at] ? total - value : total + value;
          else total = inverse[at] ? total / value : total * value;
        }
        return total;
      };
    }
    case "power":
      return folded("pow", [node.base, node.exponent]);
    case "call": {
      if (node.operands.length > 1) return folded(node.name, node.operands);
      const { value } = entry(UNARY, node.name);
      const operand = evaluator(node.operands[0]);
      return (setting) => value(operand(setting));
    }
    case "series": {
      const [from, to, body] = [node.from, node.to, node.body].map(evaluator);
      const adds = node.operator === "sum";
      return (setting) => {
        let total = adds ? 0 : 1;
        for (let index = from(setting), last = to(setting); index <= last; index++) {
          setting.indices[node.level] = index;
          total = adds ? total + body(setting) : total * body(setting);
        }
        return total;
      };
    }
    case "branch": {
      const condition = conditionEvaluator(node.condition);
      const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map(evaluator);
      return (setting) => (condition(setting) ? whenTrue(setting) : whenFalse(setting));
    }
    default:
      throw new Error("a variable has no value before the formula is called");
  }
}

function folded(name: string, operands: readonly Node[]): Evaluator {
  const apply = entry(BINARY, name);
  const values = operands.map(evaluator);
  return (setting) => {
    let result = values[0](setting);
    for (let at = 1; at < values.length; at++) result = apply(result, values[at](setting));
    return result;
  };
}
