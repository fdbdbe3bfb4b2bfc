/** Section 6 of Luner and Grimmer: alternating projections on two sets that share a ball, in units of R = 1. */
import { distance, dot, norm, toArray, type Vector, zeros } from "../../linalg/vector.ts";
import { draftSet } from "../../sets/index.ts";
import type { Row } from "../algebra.ts";
import { vectorOf } from "../estimation/factor.ts";
import type { GramModel, Instance } from "../estimation/gram.ts";
import { type Box, cutAt, halved } from "../search/box.ts";
import { type Bracket, branch, type Effort, type Narrowing, nearMiddle } from "./bracket.ts";
import { algebra, Draft, FEASIBLE, lengthAt, solveElastic } from "./elastic.ts";
import { basisOf } from "./frank-wolfe-replay.ts";

export interface ProjectionQuestion {
  readonly steps: number;
  readonly depth: number;
  /** Whether the sets must be smooth, so that only half-spaces are known to be in the class. */
  readonly smooth: boolean;
}

/** The points with A x <= b. */
export interface Faces {
  readonly A: number[][];
  readonly b: number[];
}

export interface ProjectionRun {
  readonly sets: readonly Faces[];
  /** Of the shared ball. */
  readonly centre: Vector;
  /** The start, and the point after each projection. */
  readonly path: readonly Vector[];
  readonly reached: number;
}

interface ProjectionModel extends GramModel {
  readonly normals: readonly { readonly set: number; readonly at: Row; readonly u: Row }[];
  readonly start: Row;
  readonly centre: Row;
}

const FIRST_LENGTH = 0.1;
/** Relative. An instance that gains less than this on the wedge is the wedge. */
const SAME = 1e-5;

function replay(sets: readonly Faces[], start: Vector, centre: Vector, steps: number): ProjectionRun {
  function nearest(faces: Faces, x: Vector): Vector {
    const point = x.slice();
    draftSet({ type: "polytope", ...faces }, "")
      .bind(x.length)
      .project?.(point);
    return point;
  }
  const path = [start];
  for (let k = 0; k < 2 * steps; k++) path.push(nearest(sets[k % 2], path[k]));
  const both = { A: sets.flatMap(({ A }) => A), b: sets.flatMap(({ b }) => b) };
  return { sets, centre, path, reached: distance(path[2 * steps], nearest(both, path[2 * steps])) ** 2 };
}

/** With no depth the best angle is 0. This one loses a millionth. */
const LEAST_ANGLE = 1e-4;

/** The two half-planes that maximise (6.1), whose logarithm is concave in the cosine of their angle. */
function wedgeOf(steps: number, depth: number): ProjectionRun {
  const along = (angle: number): number => Math.sqrt(1 - depth ** 2) - depth / Math.tan(angle / 2);
  const reach = (angle: number): number => Math.cos(angle) ** (2 * steps - 1) * along(angle);
  let [low, high] = [Math.max(LEAST_ANGLE, 2 * Math.asin(depth)), Math.PI / 2];
  for (let i = 0; i < 100 && low < high; i++) {
    const third = (high - low) / 3;
    if (reach(low + third) < reach(high - third)) low += third;
    else high -= third;
  }
  const [cos, sin] = [Math.cos(low), Math.sin(low)];
  const sets = [
    { A: [[sin, -cos]], b: [0] },
    { A: [[0, 1]], b: [0] },
  ];
  const centre = Float64Array.of(-depth / Math.tan(low / 2), -depth);
  return replay(sets, Float64Array.of(along(low) * cos, along(low) * sin), centre, steps);
}

/** Each |u| is replaced by its chord between a and b: a relaxation if |u| is kept there, and a restriction if a = b. */
function projectionModel({ steps, depth }: ProjectionQuestion, { lower, upper }: Box): ProjectionModel {
  const draft = new Draft();
  const path = Array.from({ length: 2 * steps }, () => draft.vector());
  const [share, centre, end] = [draft.vector(), draft.vector(), path[2 * steps - 1]];
  const normals = [
    ...path.slice(1).map((at, k) => ({ set: (k + 1) % 2, at, u: algebra.minus(path[k], at) })),
    { set: 0, at: algebra.zero, u: share },
    { set: 1, at: algebra.zero, u: algebra.minus(end, share) },
  ];
  for (const way of [algebra.minus(path[0], centre), end]) draft.require([[-1, algebra.square(way)]], 1);
  for (const [i, { set, at, u }] of normals.entries()) {
    const [a, b, square] = [lower[i], upper[i], algebra.square(u)];
    // Dividing by the length keeps a short normal's conditions from being lost in the shared slack.
    const unit = Math.max(1, 1 / b);
    const beyond = (point: Row) => [-unit, algebra.inner(u, algebra.minus(point, at))] as const;
    for (const point of [...path.filter((_, k) => k % 2 === set), algebra.zero])
      if (point !== at) draft.require([beyond(point)]);
    draft.require([beyond(centre), [(-unit * depth) / (a + b), square]], (-unit * depth * a * b) / (a + b));
    if (a === b) continue;
    draft.require([[unit ** 2, square]], -((unit * a) ** 2));
    draft.require([[-(b ** -2), square]], 1);
  }
  return { ...draft.maximising(algebra.square(end)), normals, start: path[0], centre };
}

function replayModel({ normals, start, centre }: ProjectionModel, instance: Instance, steps: number): ProjectionRun {
  const basis = basisOf(instance);
  const sets = [0, 1].map((which) => {
    const faces = normals
      .filter(({ set }) => set === which)
      .map(({ at, u }) => [vectorOf(at, basis), vectorOf(u, basis)]);
    return {
      A: faces.map(([, u]) => toArray(u).map((entry) => entry / norm(u))),
      b: faces.map(([at, u]) => dot(u, at) / norm(u)),
    };
  });
  return replay(sets, vectorOf(start, basis), vectorOf(centre, basis), steps);
}

export function* bracketProjections(
  question: ProjectionQuestion,
  bracket: Bracket<ProjectionRun>,
  effort: Effort,
): Narrowing {
  const { steps, depth, smooth } = question;
  const wedge = wedgeOf(steps, depth);
  // No projection moves a point away from the shared ball.
  bracket.cap((1 - depth) ** 2);
  bracket.offer(wedge.reached, wedge);
  yield "climb";
  if (depth === 0 || bracket.gap <= effort.tolerance) return;

  let lengths = toArray(zeros(2 * steps + 1).fill(FIRST_LENGTH));
  for (let solves = 0, before = -Infinity; !smooth && solves < effort.localSolves; solves++) {
    const model = projectionModel(question, { lower: lengths, upper: lengths });
    const { value, breach, instance } = yield* solveElastic(model);
    if (breach <= FEASIBLE && value > (1 + SAME) * bracket.lower) {
      const run = replayModel(model, instance, steps);
      bracket.offer(run.reached, run);
    }
    yield "climb";
    if (!(value - before > SAME * Math.abs(value))) break;
    [before, lengths] = [value, model.normals.map(({ u }) => Math.max(1e-3, lengthAt(u, instance)))];
  }

  const root = { lower: lengths.map(() => 0), upper: lengths.map((_, i) => (i < 2 * steps - 1 ? 1 : 1 / (2 * depth))) };
  yield* branch<Box, ProjectionModel>(
    bracket,
    {
      modelOn: (box) => projectionModel(question, box),
      split(box, solution) {
        if (!solution) return halved(box);
        const found = solution.model.normals.map(({ u }) => lengthAt(u, solution.instance));
        const errors = found.map((s, i) => ((s - box.lower[i]) * (box.upper[i] - s)) / (box.lower[i] + box.upper[i]));
        const worst = errors.indexOf(Math.max(...errors));
        return cutAt(box, worst, nearMiddle(box, worst, found[worst]));
      },
    },
    [{ box: root, bound: bracket.upper }],
    effort,
  );
}
