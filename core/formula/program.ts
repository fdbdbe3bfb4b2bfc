/**
 * Writes arithmetic as JavaScript, one operation a statement. A value that carries a tangent passes one on to
 * whatever is computed from it, so the code for a gradient becomes the code for a Hessian product when x carries v.
 */
import { entry, UNARY } from "./functions.ts";

export interface Value {
  /** A variable or a literal, which can be repeated at no cost. */
  readonly code: string;
  /** The derivative along v. It is left out where it is 0. */
  readonly tangent?: string;
  readonly literal?: number;
  /** Whether it is a polynomial in the inputs, and so has no pole for the chain rule to guard against. */
  readonly polynomial?: boolean;
}

/** An input, and code for the result's derivative with respect to it. */
type Link = readonly [input: Value, partial: string];

/** Further temporaries live in an array, because a frame with tens of thousands of them overflows the stack. */
const MOST_LOCALS = 2000;
/** Past this, repeated squaring loses more accuracy than it saves time. */
const LARGEST_UNROLLED_POWER = 64;

export function literal(value: number): Value {
  const negative = value < 0 || Object.is(value, -0);
  return { code: negative ? `(-${-value})` : String(value), literal: value, polynomial: Number.isFinite(value) };
}

export const ZERO: Value = literal(0);
export const ONE: Value = literal(1);

export class Program {
  readonly hasTangents: boolean;
  private readonly lines: string[] = [];
  private temporaries = 0;
  private tapes = 0;

  constructor(hasTangents: boolean) {
    this.hasTangents = hasTangents;
  }

  /** How many numbers the array `spill` must hold. */
  get spilled(): number {
    return Math.max(0, this.temporaries - MOST_LOCALS);
  }

  source(): string {
    const locals = Array.from({ length: Math.min(this.temporaries, MOST_LOCALS) }, (_, at) => `t${at}`);
    return (locals.length > 0 ? `var ${locals.join(", ")};\n` : "") + this.lines.join("\n");
  }

  write(line: string): void {
    this.lines.push(line);
  }

  block(head: string, writeBody: () => void): void {
    this.write(`${head} {`);
    writeBody();
    this.write("}");
  }

  store(code: string): string {
    const at = this.temporaries++;
    const name = at < MOST_LOCALS ? `t${at}` : `spill[${at - MOST_LOCALS}]`;
    this.write(`${name} = ${code};`);
    return name;
  }

  /** An array of at least `length` numbers that outlives the call. */
  tape(length: string): string {
    const name = `tapes[${this.tapes++}]`;
    this.write(`if (!(${name}?.length >= ${length})) ${name} = new Float64Array(max(0, ${length}));`);
    return name;
  }

  /** A value that `assign` can change. */
  mutable(initial: Value, varies: boolean): Value {
    const tangent = this.hasTangents && varies ? this.store(initial.tangent ?? "0") : undefined;
    return { code: this.store(initial.code), tangent };
  }

  assign(target: Value, value: Value): void {
    this.write(`${target.code} = ${value.code};`);
    if (target.tangent) this.write(`${target.tangent} = ${value.tangent ?? "0"};`);
  }

  define(code: string, ...links: Link[]): Value {
    return this.linked(this.store(code), links);
  }

  add(a: Value, b: Value, subtract = false): Value {
    return this.arithmetic(`${a.code} ${subtract ? "-" : "+"} ${b.code}`, [a, "1"], [b, subtract ? "-1" : "1"]);
  }

  negate(a: Value): Value {
    return a.literal === undefined ? this.arithmetic(`-${a.code}`, [a, "-1"]) : literal(-a.literal);
  }

  multiply(a: Value, b: Value): Value {
    if (a.literal === 1 || b.literal === 1) return a.literal === 1 ? b : a;
    if (a.literal !== undefined && b.literal !== undefined) return literal(a.literal * b.literal);
    return this.arithmetic(`${a.code} * ${b.code}`, [a, b.code], [b, a.code]);
  }

  /** The product of two factors of the chain rule, in which 0 wins over infinity. */
  chain(a: Value, b: Value): Value {
    if (a.literal === 0 || b.literal === 0) return ZERO;
    const safe = (a.polynomial && b.polynomial) || Number.isFinite(a.literal) || Number.isFinite(b.literal);
    if (safe) return this.multiply(a, b);
    return this.linked(this.guardedProduct(a.code, b.code), [
      [a, b.code],
      [b, a.code],
    ]);
  }

  divide(a: Value, b: Value): Value {
    if (a.literal !== undefined && b.literal !== undefined) return literal(a.literal / b.literal);
    const quotient = this.store(`${a.code} / ${b.code}`);
    return this.linked(quotient, [
      [a, `1 / ${b.code}`],
      [b, `-${quotient} / ${b.code}`],
    ]);
  }

  power(base: Value, exponent: Value): Value {
    const count = exponent.literal;
    if (count === 0.5) return this.apply("sqrt", base);
    if (count !== undefined && Number.isInteger(count) && Math.abs(count) <= LARGEST_UNROLLED_POWER) {
      return count < 0 ? this.divide(ONE, this.wholePower(base, -count)) : this.wholePower(base, count);
    }
    const [a, b] = [base.code, exponent.code];
    const result = this.store(`pow(${a}, ${b})`);
    return this.linked(result, [
      [base, `${b} === 0 ? 0 : ${b} * pow(${a}, ${b} - 1)`],
      [exponent, `${result} === 0 ? 0 : ${result} * log(${a})`],
    ]);
  }

  apply(name: string, a: Value): Value {
    const { slope } = entry(UNARY, name);
    const result = this.store(`${name}(${a.code})`);
    return this.linked(result, [[a, slope(a.code, result)]]);
  }

  /** The derivative of the function `name` at `a`, where its value is `result`. */
  slope(name: string, a: Value, result: Value): Value {
    const { slope, curvature } = entry(UNARY, name);
    const code = slope(a.code, result.code);
    return code === "0" ? ZERO : this.define(code, [a, curvature(a.code, result.code)]);
  }

  private arithmetic(code: string, ...links: Link[]): Value {
    const polynomial = links.every(([input]) => input.polynomial);
    return this.linked(this.store(code), links, polynomial);
  }

  private wholePower(base: Value, count: number): Value {
    if (count === 0) return ONE;
    if (count === 1) return base;
    const half = this.wholePower(base, count >> 1);
    const square = this.multiply(half, half);
    return count % 2 === 0 ? square : this.multiply(square, base);
  }

  private guardedProduct(a: string, b: string): string {
    const product = this.store(`${a} * ${b}`);
    this.write(`if (${product} !== ${product} && (${a} === 0 || ${b} === 0)) ${product} = 0;`);
    return product;
  }

  private linked(code: string, links: readonly Link[], polynomial = false): Value {
    if (!this.hasTangents) return { code, polynomial };
    const terms = links.flatMap(([{ tangent }, partial]) => {
      if (tangent === undefined || partial === "0") return [];
      if (partial === "1" || partial === "-1") return partial === "1" ? tangent : `(-${tangent})`;
      if (polynomial) return `${partial} * ${tangent}`;
      return this.guardedProduct(/^[\w.]+$/.test(partial) ? partial : this.store(partial), tangent);
    });
    return { code, polynomial, tangent: terms.length === 0 ? undefined : this.store(terms.join(" + ")) };
  }
}
