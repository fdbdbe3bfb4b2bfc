/** The bracket on epismooth functions. */
import { type RoundedMaxSpec, roundedMax } from "../../functions/rounded-max.ts";
import { addScaled, dot, norm, scale, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import { vectorOf } from "../estimation/factor.ts";
import { formAt, type Instance } from "../estimation/gram.ts";
import { halved } from "../search/box.ts";
import type { Work } from "../search/branch-and-bound.ts";
import { type Bracket, branch, climb, type Effort, type Narrowing, ROOM } from "./bracket.ts";
import { algebra, FEASIBLE, lengthAt, type Solved, solveElastic } from "./elastic.ts";
import {
  distanceModel,
  type EpismoothModel,
  type EpismoothQuestion,
  epismoothModel,
  relaxedEpismooth,
} from "./epismooth-model.ts";
import { basisOf } from "./frank-wolfe-replay.ts";

/** With L = 1. Only `reached` is in units of R^2. */
export interface EpismoothRun {
  readonly name: string;
  readonly objective: RoundedMaxSpec;
  readonly iterates: readonly Vector[];
  readonly directions: readonly Vector[];
  readonly values: readonly number[];
  readonly reached: number;
}

/** The ball-pen is vertical at its rim. Cut off at this slope it is finite everywhere, and a millionth lower at most. */
const STEEPEST = 1e6;
/** Relative. A solved instance must gain this much to take the place of a function that has a name. */
const SAME = 1e-5;

function replay(
  { rows, radius, iterate }: EpismoothQuestion,
  name: string,
  objective: RoundedMaxSpec,
  start: Vector,
): EpismoothRun {
  const f = roundedMax(objective, "").bind(start.length);
  const [iterates, directions, values] = [[start], [] as Vector[], [] as number[]];
  for (let k = 0; k <= rows.length; k++) {
    const gradient = zeros(start.length);
    values.push(f.gradient(iterates[k], gradient));
    directions.push(scale(gradient, 1 / Math.hypot(1, norm(gradient))));
    if (k < rows.length)
      iterates.push(rows[k].reduce<Vector>((x, step, j) => addScaled(x, -step, directions[j]), iterates[k].slice()));
  }
  const reached = (iterate === "best" ? Math.min(...values) : values[rows.length]) / radius ** 2;
  return { name, objective, iterates, directions, values, reached };
}

const slopeOf = (sine: number): number => Math.min(STEEPEST, sine / Math.sqrt(Math.max(0, 1 - sine ** 2)));

/** The ball-pen, and the ball-Huber function of Proposition 7.5. */
export function namedRuns(question: EpismoothQuestion): EpismoothRun[] {
  const { radius } = question;
  const total = question.rows.flat().reduce((sum, step) => sum + step, 0);
  let [low, high] = [0, radius];
  for (let i = 0; i < 60; i++) {
    const t = (low + high) / 2;
    if ((2 * total + 1) * t - total * t ** 3 < radius) low = t;
    else high = t;
  }
  return Object.entries({ "ball-pen": STEEPEST, "ball-Huber": slopeOf(low) }).map(([name, slope]) =>
    replay(
      question,
      name,
      { type: "rounded-max", slopes: [[slope], [-slope]], heights: [0, 0], L: 1 },
      Float64Array.of(radius),
    ),
  );
}

/** No plane passes above the origin and the start is within R, so the instance is in the class whatever the solver's error. */
function replayModel(question: EpismoothQuestion, { touches }: EpismoothModel, instance: Instance): EpismoothRun {
  const { radius } = question;
  const basis = basisOf(instance).map((vector) => scale(vector, radius));
  const start = vectorOf(touches[0].x, basis);
  const planes = touches.map(({ b, y, phi }) => {
    const direction = vectorOf(b, basis);
    const slope = scale(direction, slopeOf(norm(direction)) / norm(direction) || 0);
    return {
      slope,
      height: Math.min(0, radius ** 2 * formAt(algebra.value(phi), instance) - dot(slope, vectorOf(y, basis))),
    };
  });
  const objective: RoundedMaxSpec = {
    type: "rounded-max",
    slopes: [zeros(start.length), ...planes.map(({ slope }) => slope)].map(toArray),
    heights: [0, ...planes.map(({ height }) => height)],
    L: 1,
  };
  return replay(question, "", objective, scale(start, Math.min(1, radius / norm(start))));
}

/** Bounds on each |x_k|. A plain step of at most 2 never moves away, which no solver could show without a margin. */
function* reachesOf({ rows }: EpismoothQuestion, bracket: Bracket<unknown>): Work<number[]> {
  const reaches = [1];
  for (const [k, row] of rows.entries()) {
    if (row.every((step, j) => (j < k ? step === 0 : step >= 0 && step <= 2))) reaches.push(reaches[k]);
    else reaches.push(Math.sqrt((yield* bracket.prove(distanceModel(rows.slice(0, k + 1))))?.bound ?? Infinity));
  }
  return reaches;
}

export function* bracketEpismooth(
  question: EpismoothQuestion,
  bracket: Bracket<EpismoothRun>,
  effort: Effort,
): Narrowing {
  const { radius } = question;
  const named = namedRuns(question);
  for (const run of named) bracket.offer(run.reached, run);
  const reaches = yield* reachesOf(question, bracket);
  const bounded = reaches.every((reach) => reach * radius <= 1);
  const lifts = reaches.map((reach) => reach ** 2 / (1 + Math.sqrt(1 - (reach * radius) ** 2)));
  // The ball-pen lies above every function of the class.
  if (bounded) bracket.cap(lifts[lifts.length - 1]);
  yield "climb";

  const smooth = epismoothModel(question);
  const { instance } = yield* solveElastic(smooth);
  const starts = [
    smooth.touches.map(({ b }) => lengthAt(b, instance)),
    reaches.map(() => 0.6),
    named[0].directions.map((b) => norm(b) / radius),
  ];
  const lengthAtLog = (log: number): number => 1 / Math.hypot(radius, Math.exp(-log));
  const tuning = {
    modelAt: (logs: readonly number[]) => epismoothModel(question, logs.map(lengthAtLog), ROOM),
    seen(model: EpismoothModel, solved: Solved): void {
      const level = bracket.lower * (bracket.witness?.name ? 1 + SAME : 1);
      const run = solved.breach <= FEASIBLE && solved.value > level && replayModel(question, model, solved.instance);
      if (run && run.reached > level) bracket.offer(run.reached, run);
    },
  };
  for (const lengths of starts.slice(0, effort.starts)) {
    const logs = lengths.map((length) => Math.log(slopeOf(Math.min(0.98, radius * Math.max(0.01, length))) / radius));
    yield* climb(tuning, logs, effort);
  }
  if (!bounded) return;
  const upper = [...lifts, ...reaches.map((reach) => reach ** 2 / 2)];
  const root = { box: { lower: upper.map(() => 0), upper }, bound: bracket.upper };
  yield* branch(bracket, { modelOn: (box) => relaxedEpismooth(question, box), split: halved }, [root], effort);
}
