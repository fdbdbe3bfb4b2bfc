/** Each operation's value, and how it hands an adjoint back to its operands. */
import { literal, ONE, type Program, type Value } from "./program.ts";

export interface Traced {
  readonly value: Value;
  /** Writes code that adds `adjoint` times this value's gradient to the output. Absent if there is nothing to add. */
  readonly back?: (adjoint: Value) => void;
}

export interface TracedPart extends Traced {
  readonly inverse: boolean;
}

function traced(value: Value, operands: readonly Traced[], back: (adjoint: Value) => void): Traced {
  return operands.some((operand) => operand.back) ? { value, back } : { value };
}

export function negation(program: Program, operand: Traced): Traced {
  return traced(program.negate(operand.value), [operand], (adjoint) => operand.back?.(program.negate(adjoint)));
}

export function addition(program: Program, parts: readonly TracedPart[]): Traced {
  const total = parts.slice(1).reduce((sum, part) => program.add(sum, part.value, part.inverse), parts[0].value);
  return traced(total, parts, (adjoint) => {
    for (const { back, inverse } of parts) back?.(inverse ? program.negate(adjoint) : adjoint);
  });
}

export function multiplication(program: Program, parts: readonly TracedPart[]): Traced {
  const running = [parts[0].value];
  for (const [at, { value, inverse }] of parts.slice(1).entries()) {
    running.push(inverse ? program.divide(running[at], value) : program.multiply(running[at], value));
  }
  return traced(running[parts.length - 1], parts, (outer) => {
    const firstVarying = parts.findIndex((part) => part.back);
    let adjoint = outer;
    for (let at = parts.length - 1; at >= Math.max(1, firstVarying); at--) {
      const { value, inverse, back } = parts[at];
      if (inverse) adjoint = program.chain(adjoint, program.divide(ONE, value));
      back?.(inverse ? program.negate(program.chain(adjoint, running[at])) : program.chain(adjoint, running[at - 1]));
      if (!inverse && at > firstVarying) adjoint = program.chain(adjoint, value);
    }
    parts[0].back?.(adjoint);
  });
}

export function exponentiation(program: Program, base: Traced, exponent: Traced): Traced {
  const [a, b] = [base.value, exponent.value];
  if (a.literal === Math.E) return application(program, "exp", [exponent]);
  if (b.literal === 0.5) return application(program, "sqrt", [base]);
  if (b.literal === 0) return { value: ONE };
  const value = program.power(a, b);
  return traced(value, [base, exponent], (adjoint) => {
    if (base.back) {
      const lower = program.power(a, b.literal === undefined ? program.add(b, ONE, true) : literal(b.literal - 1));
      base.back(program.chain(program.chain(adjoint, b), lower));
    }
    exponent.back?.(program.chain(adjoint, program.chain(value, program.apply("log", a))));
  });
}

export function application(program: Program, name: string, operands: readonly Traced[]): Traced {
  const [first, second] = operands;
  if (name === "min" || name === "max") return extremum(program, name, operands);
  if (name === "atan2") return angle(program, first, second);
  if (name === "mod") return remainder(program, first, second);
  const value = program.apply(name, first.value);
  return traced(value, operands, (adjoint) => {
    const slope = program.slope(name, first.value, value);
    if (slope.literal !== 0) first.back?.(program.chain(adjoint, slope));
  });
}

/** Only the winner, the first of them in a tie, receives the adjoint. */
function extremum(program: Program, name: "min" | "max", operands: readonly Traced[]): Traced {
  const best = program.mutable(operands[0].value, true);
  const winner = program.store("0");
  for (let at = 1; at < operands.length; at++) {
    const { value } = operands[at];
    const beats = `${value.code} ${name === "min" ? "<" : ">"} ${best.code}`;
    program.block(`if (${beats} || ${value.code} !== ${value.code})`, () => {
      program.assign(best, value);
      program.write(`${winner} = ${at};`);
    });
  }
  return traced(best, operands, (adjoint) => {
    for (const [at, { back }] of operands.entries()) {
      if (back) program.block(`if (${winner} === ${at})`, () => back(adjoint));
    }
  });
}

function angle(program: Program, rise: Traced, run: Traced): Traced {
  const [a, b] = [rise.value, run.value];
  const square = program.add(program.multiply(a, a), program.multiply(b, b));
  const [byRise, byRun] = [program.divide(b, square), program.divide(program.negate(a), square)];
  const value = program.define(`atan2(${a.code}, ${b.code})`, [a, byRise.code], [b, byRun.code]);
  return traced(value, [rise, run], (adjoint) => {
    rise.back?.(program.chain(adjoint, byRise));
    run.back?.(program.chain(adjoint, byRun));
  });
}

function remainder(program: Program, dividend: Traced, divisor: Traced): Traced {
  const [a, b] = [dividend.value, divisor.value];
  const byDivisor = program.define(`-floor(${a.code} / ${b.code})`);
  const value = program.add(a, program.multiply(b, byDivisor));
  return traced(value, [dividend, divisor], (adjoint) => {
    dividend.back?.(adjoint);
    divisor.back?.(program.chain(adjoint, byDivisor));
  });
}
