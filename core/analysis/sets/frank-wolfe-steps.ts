/** The steps, or the whole table of vertex weights, with a locally least worst case. */
import { type FrankWolfeQuestion, isPlain, rootOf, sidesOf } from "./frank-wolfe.ts";
import { frankWolfeModel, plainOf, type Weights } from "./frank-wolfe-model.ts";
import { tune } from "./tuning.ts";

export function weightsOfSteps(steps: readonly number[]): number[][] {
  const rows: number[][] = [];
  for (const step of steps) rows.push([...(rows.at(-1) ?? []).map((weight) => (1 - step) * weight), step]);
  return rows;
}

/** A way to write the allowed weights as free numbers. */
interface Chart {
  readonly start: readonly number[];
  weightsAt(point: readonly number[]): Weights;
}

/** A weight of exactly 0 has no derivative in these charts, so the start's own begins at this. */
const FIRST_REST = 0.01;

const usualSteps = (count: number): number[] => Array.from({ length: count }, (_, k) => 2 / (k + 2));

/** The first step stays 1. */
const stepChart = (count: number): Chart => ({
  start: usualSteps(count)
    .slice(1)
    .map((step) => Math.asin(Math.sqrt(step))),
  weightsAt: (angles) => weightsOfSteps([1, ...angles.map((angle) => Math.sin(angle) ** 2)]),
});

/** A weight is a square, over its row's sum. The last row keeps nothing on the start. */
const tableChart = (count: number): Chart => ({
  start: weightsOfSteps(usualSteps(count)).flatMap((row, k) =>
    (k < count - 1 ? [...row, FIRST_REST] : row).map(Math.sqrt),
  ),
  weightsAt: (roots) =>
    Array.from({ length: count }, (_, k) => {
      const first = (k * (k + 3)) / 2;
      const squares = roots.slice(first, first + k + 2).map((root) => root * root);
      const sum = squares.reduce((total, square) => total + square);
      return squares.slice(0, k + 1).map((square) => square / sum);
    }),
});

/** Minimises the plain value or, on a smooth set, the root's relaxation. `improved` is told of each better table. */
export function* designWeights(
  question: FrankWolfeQuestion,
  wholeTable: boolean,
  solves: number,
  improved: (weights: Weights) => void,
): Generator<true | undefined, void> {
  const { start, weightsAt } = (wholeTable ? tableChart : stepChart)(question.weights.length);
  const [side] = sidesOf(question);
  const relaxed = !isPlain(side) && side.r > 0;
  let least = Infinity;
  yield* tune(
    {
      sense: "min",
      solves,
      radius: 0.1,
      modelAt(point) {
        const setting = { ...side, weights: weightsAt(point) };
        return relaxed
          ? frankWolfeModel(setting, { box: rootOf(side) })
          : frankWolfeModel(plainOf(setting), { plain: true });
      },
      seen(_, { value }, point) {
        if (!(value > 0 && value < least)) return;
        least = value;
        improved(weightsAt(point));
      },
    },
    start,
  );
}
