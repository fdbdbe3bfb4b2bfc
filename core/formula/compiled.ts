/** A tree with everything that is worked out from it, each part on first use. */
import { LIMITS } from "../limits.ts";
import { degreeEvaluator } from "./degree.ts";
import { excerpt, FormulaError } from "./error.ts";
import type { Evaluator } from "./evaluator.ts";
import { evaluator } from "./evaluator.ts";
import {
  type Binder,
  type GradientCode,
  generateGradient,
  generateHessian,
  generateValue,
  type HessianCode,
  type ValueCode,
} from "./generation.ts";
import { isKinked } from "./kinks.ts";
import { LatexPrinter } from "./latex.ts";
import { checkSubscripts } from "./subscripts.ts";
import { countTerms } from "./terms.ts";
import { descendants, type Node, type NodeOf } from "./tree.ts";
import type { BoundFormula, Formula, ScalarFormula } from "./types.ts";

function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= compute();
    return result;
  };
}

function constantsIn(nodes: readonly Node[]): NodeOf<"constant">[] {
  const bySlot = new Map(nodes.filter((node) => node.kind === "constant").map((node) => [node.slot, node]));
  return [...bySlot.values()].sort((a, b) => a.slot - b.slot);
}

export function isLettered(nodes: readonly Node[]): boolean {
  const variables = nodes.filter((node) => node.kind === "variable" || node.kind === "element");
  return variables.length > 0 && variables.every((node) => node.kind === "variable" && node.lettered);
}

/** Checks bounds and subscripts and counts the terms, again only when something that they depend on has changed. */
function layoutCheck(text: string, root: Node, nodes: readonly Node[]): (n: number, values: number[]) => number {
  const steering = new Set<Node>();
  const hasLayout = nodes.some((node) => node.kind === "series" || node.kind === "element");
  for (const node of hasLayout ? nodes : []) {
    const parts = node.kind === "series" ? [node.from, node.to] : node.kind === "element" ? [node.index] : [];
    for (const part of node.kind === "branch" ? node.condition.sides : parts) {
      if (!steering.has(part)) for (const inner of descendants(part)) steering.add(inner);
    }
  }
  const slots = constantsIn([...steering]).map((constant) => constant.slot);
  let last: { dimension: number; constants: number[]; terms: number } | undefined;
  return (dimension, constants) => {
    const known = last;
    if (known?.dimension === dimension && slots.every((slot) => known.constants[slot] === constants[slot])) {
      return known.terms;
    }
    const setting = { dimension, constants, indices: [] };
    const terms = countTerms(text, root, setting);
    checkSubscripts(text, root, setting);
    last = { dimension, constants: [...constants], terms };
    return terms;
  };
}

interface Code {
  readonly value: () => Binder<ValueCode>;
  readonly gradient: () => Binder<GradientCode>;
  readonly hessian: () => Binder<HessianCode>;
  readonly degree: () => Evaluator;
}

class Binding implements BoundFormula {
  readonly value: ValueCode;
  readonly gradient: GradientCode;
  readonly hessianTimes: HessianCode;
  readonly terms: number;
  private readonly findDegree: () => number;

  constructor(code: Code, dimension: number, constants: readonly number[], terms: number) {
    let gradient: GradientCode | undefined;
    let hessian: HessianCode | undefined;
    this.value = code.value()(dimension, constants);
    this.gradient = (x, out) => {
      gradient ??= code.gradient()(dimension, constants);
      return gradient(x, out);
    };
    this.hessianTimes = (x, v, out) => {
      hessian ??= code.hessian()(dimension, constants);
      hessian(x, v, out);
    };
    this.terms = terms;
    this.findDegree = once(() => code.degree()({ dimension, constants, indices: [] }));
  }

  get degree(): number {
    return this.findDegree();
  }
}

export function compileFormula(text: string, root: Node, names: readonly string[]): Formula {
  const nodes = descendants(root);
  const used = constantsIn(nodes);
  const lettered = isLettered(nodes);
  let highest: NodeOf<"variable"> | undefined;
  for (const node of nodes) if (node.kind === "variable" && node.position > (highest?.position ?? 0)) highest = node;
  const checkLayout = layoutCheck(text, root, nodes);
  const code: Code = {
    value: once(() => generateValue(root)),
    gradient: once(() => generateGradient(root)),
    hessian: once(() => generateHessian(root)),
    degree: once(() => degreeEvaluator(root)),
  };
  const unset = names.map(() => Number.NaN);

  return {
    latex: once(() => new LatexPrinter(lettered).formula(root)),
    highestVariable: highest?.position ?? 0,
    kinked: isKinked(root),
    scales: nodes.some((node) => node.kind === "dimension" || node.kind === "element"),
    lettered,
    uses: used.map((constant) => constant.name),
    bind(dimension, constants = {}) {
      if (!Number.isInteger(dimension) || dimension < 0 || dimension > LIMITS.variables) {
        throw new FormulaError(text, root, `the dimension is ${dimension}; it must be a whole number up to a million`);
      }
      if (highest && highest.position > dimension) {
        const complaint = `${excerpt(text, highest)} is variable ${highest.position}, but the dimension is ${dimension}`;
        throw new FormulaError(text, highest, `${complaint}; raise the dimension or use another variable`);
      }
      const values = unset.slice();
      for (const constant of used) {
        const value = Object.hasOwn(constants, constant.name) ? constants[constant.name] : undefined;
        if (typeof value !== "number") {
          throw new FormulaError(text, constant, `the constant "${constant.name}" has no value; give it a number`);
        }
        values[constant.slot] = value;
      }
      return new Binding(code, dimension, values, checkLayout(dimension, values));
    },
  };
}

const NO_VARIABLES = new Float64Array(0);

/** A thread that may not make code turns this off. Its scalar formulas are then interpreted. */
export const compiler = { generates: true };

function interpreted(root: Node, constants: readonly number[]): () => number {
  const evaluate = evaluator(root);
  return () => evaluate({ dimension: 0, constants, indices: [] });
}

export function compileScalar(text: string, root: Node, names: readonly string[]): ScalarFormula {
  const nodes = descendants(root);
  const used = constantsIn(nodes);
  const slots = used.map((constant) => constant.slot);
  const checkLayout = nodes.some((node) => node.kind === "series") ? layoutCheck(text, root, nodes) : undefined;
  const current = names.map(() => Number.NaN);
  const value = compiler.generates ? generateValue(root)(0, current) : interpreted(root, current);
  return {
    latex: once(() => new LatexPrinter(false).formula(root)),
    uses: used.map((constant) => constant.name),
    evaluate(values) {
      for (const slot of slots) current[slot] = values[slot];
      checkLayout?.(0, current);
      return value(NO_VARIABLES);
    },
  };
}
