/**
 * Section 7 of Luner and Grimmer, with L = 1, lengths in units of R and values in units of R^2. A ball touches the graph
 * above x from inside; its centre lies above y = x - b, at the height 1 + phi. The `lift` (1 - tau)/R^2 is f - phi.
 */
import type { Row } from "../algebra.ts";
import type { GramModel } from "../estimation/gram.ts";
import type { Box } from "../search/box.ts";
import { algebra, Draft } from "./elastic.ts";
import { leastOf } from "./frank-wolfe-model.ts";

export interface EpismoothQuestion {
  /** As `fixed-step` takes them. */
  readonly rows: readonly (readonly number[])[];
  /** L R, at most 1. */
  readonly radius: number;
  readonly iterate: "last" | "best";
}

interface Touch {
  readonly x: Row;
  readonly b: Row;
  readonly y: Row;
  readonly phi: Row;
}

export interface EpismoothModel extends GramModel {
  readonly touches: readonly Touch[];
}

function touchesOf(draft: Draft, rows: EpismoothQuestion["rows"], valued = true): Touch[] {
  let x = draft.vector();
  draft.require([[-1, algebra.square(x)]], 1, 0);
  const touches: Touch[] = [];
  for (const row of [...rows, []]) {
    const b = draft.vector();
    touches.push({ x, b, y: algebra.minus(x, b), phi: valued ? draft.value() : algebra.zero });
    x = algebra.combine([1, x], ...row.map((step, j) => [-step, touches[j].b] as const));
  }
  return touches;
}

/** The minimiser's ball, and then every other. */
const othersOf = (touches: readonly Touch[], k: number) => [
  { y: algebra.zero, phi: algebra.zero },
  ...touches.toSpliced(k, 1),
];

const measured = <T>({ iterate }: EpismoothQuestion, all: T[]): T[] => (iterate === "best" ? all : all.slice(-1));

/** With the lengths of the b fixed. Left free, they give the limit of a small R, which is the smooth worst case. */
export function epismoothModel(question: EpismoothQuestion, lengths?: readonly number[], room = 0): EpismoothModel {
  const draft = new Draft(room);
  const touches = touchesOf(draft, question.rows);
  const heights = touches.map(({ b, y, phi }, k) => {
    const tau = lengths ? Math.sqrt(1 - (question.radius * lengths[k]) ** 2) : 1;
    if (lengths) draft.fixLength(b, lengths[k]);
    draft.require([[1, algebra.value(phi)]]);
    for (const other of othersOf(touches, k))
      draft.require([
        [tau, algebra.value(algebra.minus(other.phi, phi))],
        [-1, algebra.inner(b, algebra.minus(other.y, y))],
      ]);
    const square = lengths ? algebra.constant(lengths[k] ** 2) : algebra.square(b);
    return algebra.sum([
      [1, algebra.value(phi)],
      [1 / (1 + tau), square],
    ]);
  });
  const objective = leastOf(draft, measured(question, heights));
  return { ...draft.maximising(objective), touches };
}

/** The box has the lifts and then the phi. Products are relaxed by McCormick's planes, and |b|^2 by a chord and tangents. */
export function relaxedEpismooth(question: EpismoothQuestion, { lower, upper }: Box): GramModel {
  const draft = new Draft();
  const touches = touchesOf(draft, question.rows);
  const [count, bend] = [touches.length, question.radius ** 2];
  const lifts = touches.map(() => algebra.value(draft.value()));
  const phis = touches.map(({ phi }) => algebra.value(phi));
  for (const [i, form] of [...lifts, ...phis].entries()) {
    draft.require([[1, form]], -lower[i]);
    draft.require([[-1, form]], upper[i]);
  }
  const [least, most] = [lower, upper].map((ends) => ends.slice(count));
  for (const [k, { b, y, phi }] of touches.entries()) {
    const [low, high, square] = [lower[k], upper[k], algebra.square(b)];
    draft.require(
      [
        [1, square],
        [bend * (low + high) - 2, lifts[k]],
      ],
      -bend * low * high,
    );
    for (const at of [low, (low + high) / 2, high])
      draft.require(
        [
          [-1, square],
          [2 - 2 * bend * at, lifts[k]],
        ],
        bend * at * at,
      );
    const [floors, ceilings] = [least, most].map((ends) => [0, ...ends.toSpliced(k, 1)]);
    for (const [l, other] of othersOf(touches, k).entries()) {
      const [rise, run] = [algebra.value(algebra.minus(other.phi, phi)), algebra.inner(b, algebra.minus(other.y, y))];
      for (const [lift, end] of [
        [low, floors[l] - most[k]],
        [high, ceilings[l] - least[k]],
      ])
        draft.require(
          [
            [1 - bend * lift, rise],
            [-bend * end, lifts[k]],
            [-1, run],
          ],
          bend * lift * end,
        );
    }
  }
  const heights = lifts.map((lift, k) =>
    algebra.sum([
      [1, lift],
      [1, phis[k]],
    ]),
  );
  return draft.maximising(leastOf(draft, measured(question, heights)));
}

/** |x|^2 after these rows, given only that no b points away from the minimiser. */
export function distanceModel(rows: EpismoothQuestion["rows"]): GramModel {
  const draft = new Draft();
  const touches = touchesOf(draft, rows, false);
  for (const { b, y } of touches) draft.require([[1, algebra.inner(b, y)]]);
  return draft.maximising(algebra.square(touches[rows.length].x));
}
