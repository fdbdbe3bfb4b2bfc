/**
 * Walks a formula and writes the code for its value and, in reverse mode, its gradient. Sums keep no tape: each term
 * is differentiated inside the loop, which runs a second time only when the sum is inside something nonlinear.
 */
import { varies } from "./dependence.ts";
import { literalValue } from "./evaluator.ts";
import { addition, application, exponentiation, multiplication, negation, type Traced } from "./operations.ts";
import { literal, ONE, type Program, type Value, ZERO } from "./program.ts";
import type { Chain, Node, NodeOf, Sign } from "./tree.ts";

const OPERATORS: Readonly<Record<Sign, string>> = {
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
  "=": "===",
  "!=": "!==",
};

export class Differentiator {
  private readonly program: Program;

  constructor(program: Program) {
    this.program = program;
  }

  value(node: Node): Value {
    return this.trace(node, false).value;
  }

  /** The value, with `adjoint` times the gradient added to the output on the way. */
  accumulate(node: Node, adjoint: Value): Value {
    const { program } = this;
    if (!varies(node)) return this.value(node);
    if (node.kind === "negate") return program.negate(this.accumulate(node.operand, program.negate(adjoint)));
    if (node.kind === "add") {
      const parts = node.parts.map(({ node: term, inverse }) => ({
        value: this.accumulate(term, inverse ? program.negate(adjoint) : adjoint),
        inverse,
      }));
      return addition(program, parts).value;
    }
    if (node.kind === "multiply") {
      const varying = node.parts.filter((part) => varies(part.node));
      if (varying.length === 1 && !varying[0].inverse) return this.accumulateMultiple(node, varying[0].node, adjoint);
    }
    if (node.kind === "series" && node.operator === "sum") {
      return this.sum(node, () => this.accumulate(node.body, adjoint));
    }
    if (node.kind === "branch") return this.choose(node, (side) => ({ value: this.accumulate(side, adjoint) })).value;
    const { value, back } = this.trace(node, true);
    back?.(adjoint);
    return value;
  }

  private accumulateMultiple(node: NodeOf<"multiply">, varying: Node, adjoint: Value): Value {
    const { program } = this;
    const parts = node.parts.map(({ node: factor, inverse }) => ({
      value: factor === varying ? ONE : this.value(factor),
      inverse,
    }));
    const scaled = program.chain(adjoint, multiplication(program, parts).value);
    parts[node.parts.findIndex((part) => part.node === varying)].value = this.accumulate(varying, scaled);
    return multiplication(program, parts).value;
  }

  private trace(node: Node, reversible: boolean): Traced {
    const { program } = this;
    const known = literalValue(node);
    if (known !== undefined) return { value: literal(known) };
    const traceParts = ({ parts }: NodeOf<"add" | "multiply">) =>
      parts.map((part) => ({ inverse: part.inverse, ...this.trace(part.node, reversible) }));
    switch (node.kind) {
      case "number":
        return { value: literal(node.value) };
      case "dimension":
        return { value: { code: "n", polynomial: true } };
      case "constant":
        return { value: { code: program.store(`constants[${node.slot}]`), polynomial: true } };
      case "index":
        return { value: { code: `i${node.level}`, polynomial: true } };
      case "variable":
        return this.read(String(node.position - 1), reversible);
      case "element":
        return this.read(program.store(`${this.value(node.index).code} - 1 | 0`), reversible);
      case "negate":
        return negation(program, this.trace(node.operand, reversible));
      case "add":
        return addition(program, traceParts(node));
      case "multiply":
        return multiplication(program, traceParts(node));
      case "power":
        return exponentiation(program, this.trace(node.base, reversible), this.trace(node.exponent, reversible));
      case "call": {
        const exponent = softplusOperand(node);
        const operands = (exponent ? [exponent] : node.operands).map((operand) => this.trace(operand, reversible));
        return application(program, exponent ? "softplus" : node.name, operands);
      }
      case "series": {
        if (node.operator === "prod") return this.product(node, reversible && varies(node));
        const value = this.sum(node, () => this.value(node.body));
        if (!reversible || !varies(node)) return { value };
        return { value, back: (adjoint) => void this.accumulate(node, adjoint) };
      }
      case "branch":
        return this.choose(node, (side) => this.trace(side, reversible));
    }
  }

  private read(offset: string, reversible: boolean): Traced {
    const { program } = this;
    const code = program.store(`x[${offset}]`);
    const value = { code, polynomial: true, tangent: program.hasTangents ? program.store(`v[${offset}]`) : undefined };
    const back = (adjoint: Value): void => {
      const share = program.hasTangents ? adjoint.tangent : adjoint.code;
      if (share !== undefined) program.write(`out[${offset}] += ${share};`);
    };
    return reversible ? { value, back } : { value };
  }

  private bounds(node: NodeOf<"series">): string[] {
    return [node.from, node.to].map((bound) => this.program.store(`${this.value(bound).code} | 0`));
  }

  private sum(node: NodeOf<"series">, writeTerm: () => Value): Value {
    const { program } = this;
    const [first, last] = this.bounds(node);
    const total = program.mutable(ZERO, varies(node));
    const index = `i${node.level}`;
    program.block(`for (var ${index} = ${first}; ${index} <= ${last}; ${index}++)`, () => {
      program.assign(total, program.add(total, writeTerm()));
    });
    return total;
  }

  /** A factor's adjoint is the product of those before it and those after it. Nothing is divided, so zeros are safe. */
  private product(node: NodeOf<"series">, reversible: boolean): Traced {
    const { program } = this;
    const [first, last] = this.bounds(node);
    const index = `i${node.level}`;
    const cell = (): string => `${program.tape(`${last} - ${first} + 1`)}[${index} - ${first}]`;
    const before = reversible ? { code: cell(), tangent: program.hasTangents ? cell() : undefined } : undefined;
    const total = program.mutable(ONE, varies(node));
    program.block(`for (var ${index} = ${first}; ${index} <= ${last}; ${index}++)`, () => {
      if (before) program.assign(before, total);
      program.assign(total, program.multiply(total, this.value(node.body)));
    });
    if (!before) return { value: total };
    const back = (adjoint: Value): void => {
      const after = program.mutable(adjoint, true);
      program.block(`for (var ${index} = ${last}; ${index} >= ${first}; ${index}--)`, () => {
        const factor = this.accumulate(node.body, program.chain(program.mutable(before, true), after));
        program.assign(after, program.chain(after, factor));
      });
    };
    return { value: total, back };
  }

  private test({ sides, signs }: Chain): string {
    const values = sides.map((side) => this.value(side).code);
    const holds = this.program.store("1");
    for (const [at, { sign }] of signs.entries()) {
      this.program.write(`if (!(${values[at]} ${OPERATORS[sign]} ${values[at + 1]})) ${holds} = 0;`);
    }
    return holds;
  }

  private choose(node: NodeOf<"branch">, writeSide: (side: Node) => Traced): Traced {
    const { program } = this;
    const holds = this.test(node.condition);
    const value = program.mutable(ZERO, varies(node));
    const heads = [`if (${holds} === 1)`, "else"];
    const sides: Traced[] = [];
    for (const [at, side] of [node.whenTrue, node.whenFalse].entries()) {
      program.block(heads[at], () => {
        sides.push(writeSide(side));
        program.assign(value, sides[at].value);
      });
    }
    const back = (adjoint: Value): void => {
      for (const [at, side] of sides.entries()) program.block(heads[at], () => side.back?.(adjoint));
    };
    return sides.some((side) => side.back) ? { value, back } : { value };
  }
}

/** The t of log(1 + exp(t)), however it is spelt. */
function softplusOperand({ name, operands: [operand] }: NodeOf<"call">): Node | undefined {
  if (name === "log1p") return exponentOf(operand);
  if (name !== "log" || operand.kind !== "add" || operand.parts.length !== 2 || operand.parts[1].inverse) return;
  const [left, right] = operand.parts.map((part) => part.node);
  return literalValue(left) === 1 ? exponentOf(right) : literalValue(right) === 1 ? exponentOf(left) : undefined;
}

function exponentOf(node: Node): Node | undefined {
  if (node.kind === "call" && node.name === "exp") return node.operands[0];
  return node.kind === "power" && literalValue(node.base) === Math.E ? node.exponent : undefined;
}
