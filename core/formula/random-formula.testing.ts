/** Random formulas, each with a plain closure that gives its value without the compiler. */
import fc from "fast-check";

export const DIMENSION = 4;
export const CONSTANTS = { a: 0.7, kappa: -1.3 };

export interface Sample {
  readonly text: string;
  /** `note` is told how near a kink or how fast a wave is, since finite differences fail on both. */
  readonly at: (x: Float64Array, indices: readonly number[], note: (margin: number) => void) => number;
}

const UNARY: [string, (t: number) => number][] = [
  ["(-(#))", (t) => -t],
  ["(#)^2", (t) => t * t],
  ["(#)^3", (t) => t * t * t],
  ["(#)^0", () => 1],
  ["sin(#)", Math.sin],
  ["cos(#)", Math.cos],
  ["atan(#)", Math.atan],
  ["tanh(#)", Math.tanh],
  ["e^(cos(#))", (t) => Math.exp(Math.cos(t))],
  ["log(1 + exp(sin(#)))", (t) => Math.log(1 + Math.exp(Math.sin(t)))],
  ["sqrt(1 + (#)^2)", (t) => Math.hypot(1, t)],
  ["(2 + sin(#))^-3", (t) => (2 + Math.sin(t)) ** -3],
  ["(2 + sin(#))^kappa", (t) => (2 + Math.sin(t)) ** CONSTANTS.kappa],
  ["(a*(#)/3)", (t) => (CONSTANTS.a * t) / 3],
];

const BINARY: [string, (s: number, t: number) => number][] = [
  ["(# + @)", (s, t) => s + t],
  ["(# - @)", (s, t) => s - t],
  ["(# * @)", (s, t) => s * t],
  ["(2 * # / (2 + cos(@)) * a)", (s, t) => ((2 * s) / (2 + Math.cos(t))) * CONSTANTS.a],
  ["(2 + sin(#))^cos(@)", (s, t) => (2 + Math.sin(s)) ** Math.cos(t)],
  ["atan2(#, 2 + sin(@))", (s, t) => Math.atan2(s, 2 + Math.sin(t))],
];

const INDICES = "ijkl";

function leaves(level: number): Sample[] {
  return [
    { text: "1.5", at: () => 1.5 },
    { text: "a", at: () => CONSTANTS.a },
    ...[0, 1, 2, 3].map((at): Sample => ({ text: `x${at + 1}`, at: (x) => x[at] })),
    ...[...INDICES.slice(0, level)].flatMap((name, at): Sample[] => [
      { text: `(${name}/n)`, at: (_, indices) => indices[at] / DIMENSION },
      { text: `x[${name}]`, at: (x, indices) => x[indices[at] - 1] },
      { text: `x[n+1-${name}]`, at: (x, indices) => x[DIMENSION - indices[at]] },
    ]),
  ];
}

function operand(sample: Sample, ...[x, indices, note]: Parameters<Sample["at"]>): number {
  const value = sample.at(x, indices, note);
  note(1 / Math.abs(value));
  return value;
}

function samples(depth: number, level: number): fc.Arbitrary<Sample> {
  const leaf = fc.constantFrom(...leaves(level));
  if (depth === 0) return leaf;
  const inner = samples(depth - 1, level);
  const unary = fc.tuple(fc.constantFrom(...UNARY), inner).map(
    ([[text, apply], s]): Sample => ({
      text: text.replace("#", s.text),
      at: (...point) => apply(operand(s, ...point)),
    }),
  );
  const binary = fc.tuple(fc.constantFrom(...BINARY), inner, inner).map(
    ([[text, apply], s, t]): Sample => ({
      text: text.replace("#", s.text).replace("@", t.text),
      at: (...point) => apply(operand(s, ...point), operand(t, ...point)),
    }),
  );
  const choice = fc.tuple(fc.constantFrom("if", "min", "max"), inner, inner, leaf).map(
    ([name, s, t, pivot]): Sample => ({
      text: name === "if" ? `if(${pivot.text} < 0.3, ${s.text}, ${t.text})` : `${name}(${s.text}, ${t.text})`,
      at: (x, indices, note) => {
        const [p, q, r] = [s, t, pivot].map((part) => part.at(x, indices, note));
        const margin = name === "if" ? r - 0.3 : name === "min" ? p - q : q - p;
        note(Math.abs(margin));
        return margin < 0 ? p : q;
      },
    }),
  );
  const series = fc
    .tuple(fc.constantFrom("sum", "prod"), fc.boolean(), samples(depth - 1, level + 1))
    .map(([operator, wantsTriangle, body]): Sample => {
      const triangular = wantsTriangle && level > 0;
      return {
        text: `${operator}(${INDICES[level]}, ${triangular ? `${INDICES[level - 1]}+1` : 1}, n, ${body.text})`,
        at: (x, indices, note) => {
          let total = operator === "sum" ? 0 : 1;
          for (let index = triangular ? indices[level - 1] + 1 : 1; index <= DIMENSION; index++) {
            const term = body.at(x, [...indices, index], note);
            total = operator === "sum" ? total + term : total * term;
          }
          return total;
        },
      };
    });
  return fc.oneof(leaf, unary, binary, binary, choice, series, series);
}

export const randomFormula: fc.Arbitrary<Sample> = samples(INDICES.length, 0);

/** Coordinates are often exactly 0, where products and powers are easiest to get wrong. */
export const randomPoint: fc.Arbitrary<Float64Array> = fc
  .array(fc.oneof({ arbitrary: fc.integer({ min: -1200, max: 1200 }), weight: 4 }, fc.constant(0)), {
    minLength: DIMENSION,
    maxLength: DIMENSION,
  })
  .map((thousandths) => Float64Array.from(thousandths, (value) => value / 1000));
