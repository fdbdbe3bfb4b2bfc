/** The fixed table of functions that formulas, and the code generated for them, may call. */

/** Derivatives are code in the operand `a` and the function's value `y`. */
export interface UnaryRule {
  readonly value: (a: number) => number;
  readonly slope: (a: string, y: string) => string;
  readonly curvature: (a: string, y: string) => string;
}

type Derivative = UnaryRule["slope"];

const rule = (value: UnaryRule["value"], slope: Derivative, curvature: Derivative): UnaryRule => ({
  value,
  slope,
  curvature,
});
const zero: Derivative = () => "0";
const logarithm = (value: UnaryRule["value"], scale: number): UnaryRule =>
  rule(
    value,
    (a) => `${scale} / ${a}`,
    (a) => `-${scale} / (${a} * ${a})`,
  );

/** log(1 + exp(a)), without the overflow. */
const softplus = (a: number): number => (a > 0 ? a + Math.log1p(Math.exp(-a)) : Math.log1p(Math.exp(a)));

// biome-ignore format: one function a line reads as a table
export const UNARY: ReadonlyMap<string, UnaryRule> = new Map(Object.entries({
  abs: rule(Math.abs, (a) => `sign(${a})`, zero),
  sqrt: rule(Math.sqrt, (_, y) => `0.5 / abs(${y})`, (a, y) => `-0.25 / (${a} * ${y})`),
  cbrt: rule(Math.cbrt, (_, y) => `1 / (3 * ${y} * ${y})`, (a, y) => `-2 / (9 * ${a} * ${y} * ${y})`),
  exp: rule(Math.exp, (_, y) => y, (_, y) => y),
  expm1: rule(Math.expm1, (a) => `exp(${a})`, (a) => `exp(${a})`),
  log: logarithm(Math.log, 1),
  log2: logarithm(Math.log2, Math.LOG2E),
  log10: logarithm(Math.log10, Math.LOG10E),
  log1p: rule(Math.log1p, (a) => `1 / (1 + ${a})`, (a) => `-1 / (1 + ${a}) ** 2`),
  softplus: rule(softplus, (a) => `1 / (1 + exp(-${a}))`, (a) => `0.25 / cosh(${a} / 2) ** 2`),
  sin: rule(Math.sin, (a) => `cos(${a})`, (_, y) => `-${y}`),
  cos: rule(Math.cos, (a) => `-sin(${a})`, (_, y) => `-${y}`),
  tan: rule(Math.tan, (_, y) => `1 + ${y} * ${y}`, (_, y) => `2 * ${y} * (1 + ${y} * ${y})`),
  cot: rule((a) => 1 / Math.tan(a), (_, y) => `-1 - ${y} * ${y}`, (_, y) => `2 * ${y} * (1 + ${y} * ${y})`),
  sec: rule((a) => 1 / Math.cos(a), (a, y) => `${y} * tan(${a})`, (_, y) => `${y} * (2 * ${y} * ${y} - 1)`),
  csc: rule((a) => 1 / Math.sin(a), (a, y) => `-${y} / tan(${a})`, (_, y) => `${y} * (2 * ${y} * ${y} - 1)`),
  asin: rule(Math.asin, (a) => `1 / sqrt(1 - ${a} * ${a})`, (a) => `${a} / (1 - ${a} * ${a}) ** 1.5`),
  acos: rule(Math.acos, (a) => `-1 / sqrt(1 - ${a} * ${a})`, (a) => `-${a} / (1 - ${a} * ${a}) ** 1.5`),
  atan: rule(Math.atan, (a) => `1 / (1 + ${a} * ${a})`, (a) => `-2 * ${a} / (1 + ${a} * ${a}) ** 2`),
  sinh: rule(Math.sinh, (a) => `cosh(${a})`, (_, y) => y),
  cosh: rule(Math.cosh, (a) => `sinh(${a})`, (_, y) => y),
  tanh: rule(Math.tanh, (a) => `1 / cosh(${a}) ** 2`, (a, y) => `-2 * ${y} / cosh(${a}) ** 2`),
  asinh: rule(Math.asinh, (a) => `1 / sqrt(${a} * ${a} + 1)`, (a) => `-${a} / (${a} * ${a} + 1) ** 1.5`),
  acosh: rule(Math.acosh, (a) => `1 / sqrt(${a} * ${a} - 1)`, (a) => `-${a} / (${a} * ${a} - 1) ** 1.5`),
  atanh: rule(Math.atanh, (a) => `1 / (1 - ${a} * ${a})`, (a) => `2 * ${a} / (1 - ${a} * ${a}) ** 2`),
  floor: rule(Math.floor, zero, zero),
  ceil: rule(Math.ceil, zero, zero),
  sign: rule(Math.sign, zero, zero),
}));

export const BINARY: ReadonlyMap<string, (a: number, b: number) => number> = new Map(
  Object.entries({
    min: Math.min,
    max: Math.max,
    atan2: Math.atan2,
    // The remainder takes the divisor's sign, as in Python and MATLAB.
    mod: (a: number, b: number) => a - b * Math.floor(a / b),
    pow: (a: number, b: number) => (b === 2 ? a * a : b === 1 ? a : a ** b),
  }),
);

/** Looks up a name that the parser has already accepted. */
export function entry<Entry>(table: ReadonlyMap<string, Entry>, name: string): Entry {
  const found = table.get(name);
  if (found === undefined) throw new Error(`${name} is not in the table of functions`);
  return found;
}
