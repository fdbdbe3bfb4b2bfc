/** Turns written code into functions. The code holds only numbers and names from fixed tables, never typed text. */
import { Differentiator } from "./differentiation.ts";
import { BINARY, UNARY } from "./functions.ts";
import { ONE, Program } from "./program.ts";
import type { Node } from "./tree.ts";

export type ValueCode = (x: Float64Array) => number;
export type GradientCode = (x: Float64Array, out: Float64Array) => number;
export type HessianCode = (x: Float64Array, v: Float64Array, out: Float64Array) => void;

/** The dimension and constants are arguments, so every binding shares the code and the engine's work on it. */
export type Binder<Code> = (dimension: number, constants: ArrayLike<number>) => Code;

const LIBRARY = new Map<string, unknown>([...[...UNARY].map(([name, rule]) => [name, rule.value] as const), ...BINARY]);

/** Up to about this length a loop clears an array faster than a call to `fill`. */
const SHORT_ARRAY = 16;
const CLEAR_OUTPUT = `if (n > ${SHORT_ARRAY}) out.fill(0, 0, n); else for (let at = 0; at < n; at++) out[at] = 0;`;

export function generateValue(root: Node): Binder<ValueCode> {
  const program = new Program(false);
  program.write(`return ${new Differentiator(program).value(root).code};`);
  return link("x", program);
}

export function generateGradient(root: Node): Binder<GradientCode> {
  const program = new Program(false);
  program.write(CLEAR_OUTPUT);
  program.write(`return ${new Differentiator(program).accumulate(root, ONE).code};`);
  return link("x, out", program);
}

export function generateHessian(root: Node): Binder<HessianCode> {
  const program = new Program(true);
  program.write(CLEAR_OUTPUT);
  new Differentiator(program).accumulate(root, ONE);
  return link("x, v, out", program);
}

function link<Code>(parameters: string, program: Program): Binder<Code> {
  const source = `"use strict";
    return (n, constants) => {
      const tapes = [];
      return (${parameters}) => {\n${program.source()}\n};
    };`;
  return new Function(...LIBRARY.keys(), "spill", source)(...LIBRARY.values(), new Float64Array(program.spilled));
}
