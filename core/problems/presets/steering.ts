/** The control problems of Matsushita: bring a mass to rest with as little fuel as may be. */
import { Matrix } from "ml-matrix";
import { matrix } from "../../fields.ts";
import { dataParam, numberParam, type Values } from "../../params.ts";
import { seededRandom } from "../../random.ts";
import { ExperimentError } from "../../refusal.ts";
import type { BlockSpec, CompositeSpec } from "../composite.ts";
import { type Built, definePreset, type Preset, type SuggestedRun } from "../preset.ts";
import { listOfDraws, seedOption, sizeOption } from "./generated.ts";

const TAYLOR_TERMS = 18;

/** By scaling, Taylor's series and squaring. */
function exponential(M: Matrix): Matrix {
  const halvings = Math.max(0, Math.ceil(Math.log2(M.norm("frobenius") + 1e-300)) + 1);
  const small = Matrix.div(M, 2 ** halvings);
  let [sum, term] = [Matrix.eye(M.rows), Matrix.eye(M.rows)];
  for (let j = 1; j <= TAYLOR_TERMS; j++) {
    term = term.mmul(small).div(j);
    sum.add(term);
  }
  for (let j = 0; j < halvings; j++) sum = sum.mmul(sum);
  return sum;
}

const options = {
  intervals: sizeOption("Intervals", 100, 100_000),
  time: numberParam({
    label: "Time",
    symbol: "T",
    help: "When the mass must be at rest.",
    above: 0,
    most: 1000,
    range: [3, 10],
    default: 5,
  }),
  position: numberParam({ label: "Position", help: "Where the mass begins.", range: [-3, 3], default: 1 }),
  velocity: numberParam({ label: "Velocity", help: "How fast it begins.", range: [-2, 2], default: 1 }),
  weight: numberParam({
    label: "Fuel price",
    help: "The weight of the l1 norm.",
    least: 0,
    range: [0, 10],
    default: 1,
  }),
  scatter: numberParam({
    label: "Random start",
    help: "Each entry of the first x and v is drawn within this of 0.",
    least: 0,
    range: [0, 100],
    default: 0,
  }),
  seed: { ...seedOption, label: "Start seed" },
  system: dataParam(matrix, {
    label: "System",
    help: "The two rows of [A, b], for x' = Ax + bu.",
    default: [
      [0, 1, 0],
      [0, 0, 1],
    ],
  }),
};

function steering(given: Values<typeof options>, smooth: boolean): Built<CompositeSpec> {
  const { intervals: n, time, position, velocity, weight, scatter, system } = given;
  if (system.length !== 2 || system.some((row) => row.length !== 3))
    throw new ExperimentError("problem.system", "expected the two rows of [A, b], each with three numbers");
  const step = exponential(new Matrix([...system, [0, 0, 0]]).mul(time / n))
    .to2DArray()
    .slice(0, 2);
  const coast = ([p, v]: number[]): number[] => step.map((row) => row[0] * p + row[1] * v);
  const K = [Array<number>(n), Array<number>(n)];
  let [push, drift] = [step.map((row) => row[2]), [position, velocity]];
  for (let j = n - 1; j >= 0; j--) {
    [K[0][j], K[1][j]] = push;
    [push, drift] = [coast(push), coast(drift)];
  }
  const end = drift.map((entry) => -entry);
  const blocks: BlockSpec[] = [
    ...(smooth ? [{ function: { type: "least-squares" as const, b: Array<number>(n).fill(0) } }] : []),
    { function: { type: "indicator", set: { type: "box", lower: -1, upper: 1 } } },
    { function: { type: "indicator", set: { type: "box", lower: end, upper: end } }, K },
  ];
  const { uniform } = seededRandom(given.seed);
  const drawn = (length: number): number[] => listOfDraws(length, () => scatter * (2 * uniform() - 1));
  const starts = scatter > 0 && { start: drawn(n), dualStart: drawn((blocks.length - 1) * n + 2) };
  return {
    problem: { kind: "composite", first: { type: "l1", weight }, blocks, ...starts },
    steering: { time, from: [position, velocity], step },
  };
}

/** The paper's steps are for 1000 intervals. The end condition's block keeps its share of them at 100. */
const runsWith = (dualStep: number[]): SuggestedRun[] => [
  { method: "primal-dual", label: "Alternated 0.9", params: { step: 1, dualStep, inertia: 0.9, alternate: true } },
  { method: "primal-dual", label: "Plain", params: { step: 1, dualStep } },
];

const group = "Splitting";

export const steeringPresets: readonly Preset[] = [
  definePreset({
    id: "minimum-fuel",
    kind: "composite",
    name: "Minimum fuel",
    group,
    note: "A mass is brought to rest by a bounded thrust. The cheapest way is to brake, coast and thrust. The system is the double integrator, since the matrix that the paper prints cannot be steered.",
    options,
    runs: runsWith([0.5, 0.05]),
    build: (given) => steering(given, false),
  }),
  definePreset({
    id: "smooth-sparse-control",
    kind: "composite",
    name: "Smooth sparse control",
    group,
    note: "Minimum fuel with the squared thrust added, which makes the control continuous. It still rests at 0 for long stretches.",
    options,
    runs: runsWith([0.3, 0.3, 0.05]),
    build: (given) => steering(given, true),
  }),
];
