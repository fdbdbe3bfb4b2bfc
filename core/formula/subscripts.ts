/** Checks every computed subscript up front, so that generated code can read x without looking. */
import { dependence, holds, varies } from "./dependence.ts";
import { excerpt, FormulaError } from "./error.ts";
import { conditionEvaluator, evaluator, type Setting } from "./evaluator.ts";
import { children, type Node, type NodeOf } from "./tree.ts";

type Check = () => void;

/** The terms must have been counted first, since this may visit each of them. */
export function checkSubscripts(text: string, root: Node, setting: Setting): void {
  const { dimension, indices } = setting;

  const elementCheck = (node: NodeOf<"element">, names: readonly string[]): Check => {
    const index = evaluator(node.index);
    return () => {
      const position = index(setting);
      if (Number.isInteger(position) && position >= 1 && position <= dimension) return;
      const values = names.flatMap((name, level) =>
        holds(dependence(node).indices, level) ? [`${name} = ${indices[level]}`] : [],
      );
      const when = values.length > 0 ? ` when ${values.join(", ")}` : "";
      const rule = Number.isInteger(position)
        ? `variables count from 1 to n = ${dimension}, so change the index or the bounds`
        : "an index must be a whole number";
      throw new FormulaError(text, node, `${excerpt(text, node)} is x[${position}]${when}; ${rule}`);
    };
  };

  const seriesCheck = (node: NodeOf<"series">, names: readonly string[]): Check => {
    const [from, to] = [node.from, node.to].map(evaluator);
    const body = check(node.body, [...names, node.name]);
    const { inBounds, inConditions, inCurvedSubscripts } = dependence(node.body);
    const affine = !holds(inBounds | inConditions | inCurvedSubscripts, node.level);
    return () => {
      const first = from(setting);
      const last = to(setting);
      for (let index = first; index <= last; index++) {
        // An affine subscript is whole if its first two values are, and in range if its ends are.
        if (affine && index > first + 1) index = last;
        indices[node.level] = index;
        body();
      }
    };
  };

  const check = (node: Node, names: readonly string[]): Check => {
    if (!dependence(node).hasElements) return () => {};
    if (node.kind === "element") return elementCheck(node, names);
    if (node.kind === "series") return seriesCheck(node, names);
    if (node.kind === "branch" && !node.condition.sides.some(varies)) {
      const condition = conditionEvaluator(node.condition);
      const [whenTrue, whenFalse] = [check(node.whenTrue, names), check(node.whenFalse, names)];
      return () => (condition(setting) ? whenTrue() : whenFalse());
    }
    const checks = children(node)
      .filter((child) => dependence(child).hasElements)
      .map((child) => check(child, names));
    if (checks.length === 1) return checks[0];
    return () => {
      for (const each of checks) each();
    };
  };

  check(root, [])();
}
