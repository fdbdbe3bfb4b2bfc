/** The bracket of Frank-Wolfe: fix the gradients' lengths for an instance, and branch on them for a bound. */
import { type Box, cutAt, halved } from "../search/box.ts";
import type { Node } from "../search/branch-and-bound.ts";
import {
  type Bracket,
  branch,
  climb,
  type Effort,
  type Narrowing,
  nearMiddle,
  type Relaxation,
  ROOM,
} from "./bracket.ts";
import { FEASIBLE, lengthAt, productAt, type Solved, solveElastic } from "./elastic.ts";
import { type FrankWolfeModel, frankWolfeModel, plainOf, type Setting, weightOnStart } from "./frank-wolfe-model.ts";
import { type FrankWolfeRun, replayFrankWolfe } from "./frank-wolfe-replay.ts";

export interface FrankWolfeQuestion extends Omit<Setting, "inside"> {
  readonly optimum: "anywhere" | "boundary" | "inside";
}

type Part = Box & { readonly inside: boolean };

const FIRST_LENGTHS = [0.2, 0.1, 0.4];
/** Caps for the gradient at the minimiser, in a plain instance. The second is for a worst case that the first cuts off. */
const LONGEST = [3, 30];

export const isPlain = ({ r, gamma, depth }: Omit<Setting, "inside">): boolean => r === 0 && gamma === 0 && depth === 0;

/** A steep enough slope makes any weight that is left on the start as costly as one likes. */
export const isUnbounded = ({ optimum, weights, iterate }: FrankWolfeQuestion): boolean =>
  optimum !== "inside" && (iterate === "best" ? weights : weights.slice(-1)).every((row) => weightOnStart(row) > 0);

const lengthsIn = ({ weights, inside }: Setting): number => weights.length + (inside ? 0 : 1);

export function sidesOf({ optimum, ...setting }: FrankWolfeQuestion): Setting[] {
  // With no normals, a minimiser inside is one on the boundary with no gradient.
  const both = optimum === "anywhere" && !isPlain(setting);
  return (both ? [false, true] : [optimum === "inside"]).map((inside) => ({ ...setting, inside }));
}

/**
 * A strongly convex hull can be wider than the points that it is made from, by up to sqrt(2). So a true instance needs a
 * narrower core or, where that leaves no room for the minimiser's ball, the one ball of diameter 1.
 */
function attainable(setting: Setting): Setting {
  const { gamma, width, depth, r } = setting;
  if (gamma === 0 || gamma * width >= 2 - 1e-12 || gamma === Infinity) return setting;
  const narrower = width / Math.SQRT2;
  return narrower > 2 * (depth - r)
    ? { ...setting, width: narrower }
    : { ...setting, r: 0.5, gamma: Infinity, width: 0 };
}

/** It covers every convex set, and on the boundary it covers a minimiser inside too. */
export const plainModel = (question: FrankWolfeQuestion): FrankWolfeModel =>
  frankWolfeModel(plainOf(sidesOf(question)[0]), { plain: true });

/** Two gradients differ by at most L D. */
function tightened({ lower, upper }: Box, inside: boolean): Part[] {
  const [floor, ceiling] = [Math.max(...lower) - 1, Math.min(...upper) + 1];
  const box = { lower: lower.map((a) => Math.max(a, floor)), upper: upper.map((b) => Math.min(b, ceiling)), inside };
  return box.lower.every((a, i) => a <= box.upper[i]) ? [box] : [];
}

export function rootOf(setting: Setting): Part {
  const filled = (value: number): number[] => new Array(lengthsIn(setting)).fill(value);
  return { lower: filled(0), upper: filled(setting.inside ? 1 : Infinity), inside: setting.inside };
}

const relaxationOf = (question: FrankWolfeQuestion): Relaxation<Part, FrankWolfeModel> => ({
  modelOn: (box) => frankWolfeModel({ ...question, inside: box.inside }, { box }),
  split(box, solution) {
    const last = box.lower.length - 1;
    function halves(): Box[] {
      if (box.upper[last] === Infinity) return cutAt(box, last, 2 * box.lower[last] + 1);
      if (!solution) return halved(box);
      const { instance, model } = solution;
      const lengths = model.contacts.map(({ u }) => lengthAt(u, instance));
      const errors = model.contacts.map(({ u, n }, i) => lengths[i] - productAt(u, n, instance));
      const worst = errors.indexOf(Math.max(...errors));
      return cutAt(box, worst, nearMiddle(box, worst, lengths[worst]));
    }
    return halves().flatMap((half) => tightened(half, box.inside));
  },
});

export function* bracketFrankWolfe(
  question: FrankWolfeQuestion,
  bracket: Bracket<FrankWolfeRun>,
  effort: Effort,
): Narrowing {
  const sides = sidesOf(question);
  const roots: Node<Part>[] = [];
  for (const side of sides) {
    const proved = yield* bracket.prove(frankWolfeModel(plainOf(side), { plain: true }));
    roots.push({ box: rootOf(side), bound: proved?.bound ?? Infinity });
  }
  bracket.cap(Math.max(...roots.map(({ bound }) => bound)));
  yield "bound";

  const seenIn =
    (setting: Setting, isReal: boolean) =>
    (model: FrankWolfeModel, { value, breach, instance }: Solved) => {
      if (!(breach <= FEASIBLE)) return;
      const run = isReal && value > bracket.lower ? replayFrankWolfe(setting, model, instance) : undefined;
      if (run) bracket.offer(run.reached, run);
      bracket.model = Math.max(bracket.model ?? 0, bracket.lower, isReal ? 0 : value);
    };

  if (isPlain(question)) {
    for (const longest of LONGEST) {
      const model = frankWolfeModel(sides[0], { plain: true, longest }, ROOM);
      seenIn(sides[0], true)(model, yield* solveElastic(model));
      yield "climb";
      if (bracket.gap <= effort.tolerance) break;
    }
    return;
  }
  for (const length of FIRST_LENGTHS.slice(0, effort.starts)) {
    for (const side of sides) {
      const real = attainable(side);
      for (const setting of new Set([real, side])) {
        const modelAt = (logs: readonly number[]) => frankWolfeModel(setting, { fixed: logs.map(Math.exp) }, ROOM);
        const start = new Array(lengthsIn(side)).fill(Math.log(length));
        yield* climb({ modelAt, seen: seenIn(setting, setting === real) }, start, effort);
      }
    }
  }
  yield* branch(bracket, relaxationOf(question), roots, effort);
}
