/** The one interpreter. Its back end says what a vector is: numbers for a run, or a row of coefficients for an analysis. */

import { COMPARISONS } from "../formula/evaluator.ts";
import { BINARY, entry, UNARY } from "../formula/functions.ts";
import type { Node, NodeOf } from "../formula/tree.ts";
import { LIMITS } from "../limits.ts";
import { counted, lowered, numeral } from "../numerals.ts";
import type { Scope } from "../params.ts";
import { isOperation, type Operation } from "./operations.ts";
import { faultAt, namesIn, type Passage } from "./passage.ts";
import type { Line, Script } from "./script.ts";

/** One call of an operation. */
export interface Call<Value> {
  readonly operation: Operation;
  /** Empty for an operation that takes none. */
  readonly term: string;
  readonly vectors: readonly Value[];
  /** The step of a proximal map, or the size of an error. */
  readonly amount: number;
  /** What to call the point that it is about, and in which pass. */
  readonly label: string;
  refuse(complaint: string, operand?: number): never;
}

/** The type checker has seen to it that only like things are combined. */
export interface Backend<Value extends object> {
  readonly zero: Value;
  readonly optimum: Value;
  /** s a + t b. */
  combine(s: number, a: Value | number, t: number, b: Value | number): Value;
  call(call: Call<Value>): Value | number;
}

/** These find their point, where the others are given it. */
const FINDING: readonly Operation[] = ["prox", "resolvent", "project", "lmo", "search"];

export class Machine<Value extends object> {
  readonly variables = new Map<string, Value | number>();
  /** The second run, in which `other` is read. */
  twin: Machine<Value> | undefined;
  private readonly script: Script;
  private readonly backend: Backend<Value>;
  private readonly given: Readonly<Record<string, Value | number>>;
  private readonly curvatures: Scope;
  private readonly constants = new Map<string, number>();
  private readonly indices: number[] = [];
  private k = 0;
  private terms = 0;

  constructor(script: Script, backend: Backend<Value>, start: Value, horizon: number, curvatures: Scope) {
    [this.script, this.backend, this.curvatures] = [script, backend, curvatures];
    this.given = { x0: start, zero: backend.zero, xStar: backend.optimum, N: horizon };
    this.variables.set("x", start);
  }

  beginPass(k: number): void {
    this.k = k;
    this.constants.clear();
  }

  assign(line: Line): void {
    this.variables.set(line.target, this.read(line));
  }

  read(passage: Passage): Value | number {
    this.terms = 0;
    return this.value(passage.root, passage);
  }

  /** Whether every variable in it has a value yet. */
  canRead(passage: Passage): boolean {
    const { first, last } = this.script;
    return namesIn(passage).every(({ name }) => first.has(name) || !last.has(name) || this.variables.has(name));
  }

  private named(name: string): Value | number {
    const known = this.variables.get(name) ?? this.constants.get(name);
    if (known !== undefined) return known;
    const constant = this.script.constants.get(name);
    if (typeof constant === "number") return constant;
    if (constant && "root" in constant) {
      const value = this.value(constant.root, constant) as number;
      this.constants.set(name, value);
      return value;
    }
    return name === "k" ? this.k : name === "L" || name === "mu" ? this.curvatures[name] : this.given[name];
  }

  private scaled(factor: number, value: Value | number): Value | number {
    return typeof value === "number" ? factor * value : this.backend.combine(factor, value, 0, value);
  }

  private value(node: Node, at: Passage): Value | number {
    const number = (part: Node): number => this.value(part, at) as number;
    switch (node.kind) {
      case "number":
        return node.value;
      case "constant":
        return this.named(node.name);
      case "index":
        return this.indices[node.level];
      case "negate":
        return this.scaled(-1, this.value(node.operand, at));
      case "add":
        return node.parts.slice(1).reduce(
          (sum: Value | number, part) => {
            const [next, sign] = [this.value(part.node, at), part.inverse ? -1 : 1];
            return typeof sum === "number" && typeof next === "number"
              ? sum + sign * next
              : this.backend.combine(1, sum, sign, next);
          },
          this.value(node.parts[0].node, at),
        );
      case "multiply": {
        let [factor, carried]: [number, Value | undefined] = [1, undefined];
        for (const part of node.parts) {
          const next = this.value(part.node, at);
          if (typeof next === "number") factor = part.inverse ? factor / next : factor * next;
          else carried = next;
        }
        return this.scaled(factor, carried ?? 1);
      }
      case "power":
        return number(node.base) ** number(node.exponent);
      case "branch": {
        const sides = node.condition.sides.map(number);
        const holds = node.condition.signs.every(({ sign }, i) => COMPARISONS[sign](sides[i], sides[i + 1]));
        return this.value(holds ? node.whenTrue : node.whenFalse, at);
      }
      case "series":
        return this.series(node, at, number);
      case "call":
        return this.call(node, at, number);
      default:
        throw new Error("a method's text has no variables of a formula");
    }
  }

  private series(node: NodeOf<"series">, at: Passage, number: (part: Node) => number): number {
    const [from, to, adds] = [number(node.from), number(node.to), node.operator === "sum"];
    const count = Math.max(0, Math.floor(to - from + 1));
    this.terms += count;
    if (!(this.terms <= LIMITS.methodTerms))
      throw faultAt(
        at,
        node,
        `the sums of one line may have at most ${LIMITS.methodTerms.toLocaleString("en-US")} terms`,
      );
    let total = adds ? 0 : 1;
    for (let i = 0; i < count; i++) {
      this.indices[node.level] = from + i;
      total = adds ? total + number(node.body) : total * number(node.body);
    }
    return total;
  }

  private call(node: NodeOf<"call">, at: Passage, number: (part: Node) => number): Value | number {
    const { name, operands } = node;
    if (name === "other") return (this.twin as Machine<Value>).value(operands[0], at);
    if (name === "entry") {
      const { name: listed } = operands[0] as NodeOf<"constant">;
      const [list, index] = [this.script.constants.get(listed) as number[], number(operands[1])];
      if (Number.isInteger(index) && index >= 1 && index <= list.length) return list[index - 1];
      const length = counted(list.length, "entry", "entries");
      throw faultAt(
        at,
        node,
        `${listed} has ${length}, counted from 1, and at k = ${this.k} this asks for number ${numeral(index)}`,
      );
    }
    if (isOperation(name)) return this.backend.call(this.callOf(name, node, at));
    return operands.length === 1
      ? entry(UNARY, name).value(number(operands[0]))
      : operands.map(number).reduce((a, b) => entry(BINARY, name)(a, b));
  }

  private callOf(operation: Operation, node: NodeOf<"call">, at: Passage): Call<Value> {
    const [head] = node.operands;
    const term = head.kind === "constant" && this.script.last.get(head.name) === "term" ? head.name : "";
    const operands = node.operands.slice(term ? 1 : 0);
    const values = operands.map((operand) => this.value(operand, at));
    const amount = values.find((value) => typeof value === "number") ?? 1;
    const refuse = (complaint: string, operand?: number): never => {
      throw faultAt(at, operand === undefined ? node : operands[operand], complaint);
    };
    if (operation === "inexact" ? amount < 0 : amount <= 0)
      refuse(
        `expected a number ${operation === "inexact" ? "that is 0 or more" : "above 0"}, and at k = ${this.k} this is ${numeral(amount)}`,
        1,
      );
    const found = FINDING.includes(operation);
    const named = found
      ? (node === at.root && (at as Line).target) || "p"
      : operands[0].kind === "constant"
        ? operands[0].name
        : "p";
    const pass = found || at.line === undefined ? this.k + 1 : this.k;
    const label = named + lowered(pass);
    return { operation, term, vectors: values.filter((value) => typeof value !== "number"), amount, label, refuse };
  }
}
