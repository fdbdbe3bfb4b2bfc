/**
 * Section 5 of Luner and Grimmer, in units of L = D = 1 with the minimiser at the origin. The set is a core grown by a
 * ball of radius r. The link u = s n between minus a gradient and a unit normal is not convex, so it is fixed or relaxed.
 */
import type { Form, Row } from "../algebra.ts";
import type { GramModel } from "../estimation/gram.ts";
import { interpolate, optimumIn, type Sample } from "../interpolation.ts";
import type { Box } from "../search/box.ts";
import { algebra, Draft } from "./elastic.ts";

export type Weights = readonly (readonly number[])[];

export interface Setting {
  /** Row k weighs the first k + 1 vertices in x_{k+1}, and the rest is on the start. */
  readonly weights: Weights;
  readonly iterate: "last" | "best";
  /** mu/L. */
  readonly q: number;
  /** 1/beta, and the core's strong convexity, which is infinite if the set is a ball. */
  readonly r: number;
  readonly gamma: number;
  /** The most that the core's diameter may be. */
  readonly width: number;
  readonly inside: boolean;
  readonly depth: number;
}

/** The gradients' lengths at x_0 to x_{N-1} and then, on the boundary, at the minimiser. A plain model has no normals. */
export type Link =
  { readonly fixed: readonly number[] } | { readonly box: Box } | { readonly plain: true; readonly longest?: number };

export interface CoreBall {
  readonly centre: Row;
  readonly radius: number;
}

export interface FrankWolfeModel extends GramModel {
  /** At x_0 to x_N, of f less its tangent at the minimiser. */
  readonly samples: readonly Sample[];
  /** Minus the gradient at the minimiser. */
  readonly pull: Row;
  /** The first N are those of the oracle's answers. */
  readonly cores: readonly CoreBall[];
  readonly contacts: readonly { readonly u: Row; readonly n: Row }[];
}

/** A row of weights that adds up to within this of 1 leaves none on the start. */
const WHOLE = 1e-12;

export function weightOnStart(row: readonly number[]): number {
  const rest = row.reduce((left, weight) => left - weight, 1);
  return rest < WHOLE ? 0 : rest;
}

export const plainOf = (setting: Setting): Setting => ({ ...setting, r: 0, gamma: 0, width: 1, depth: 0 });

const { zero } = algebra;
const plus = (a: Row, weight: number, b: Row): Row => algebra.combine([1, a], [weight, b]);

/** The minimiser's come last. Each other is a basis vector away from it, so that only one vector can be of any length. */
function contactsOf(draft: Draft, { weights, inside }: Setting, link: Link): FrankWolfeModel["contacts"] {
  if ("fixed" in link)
    return link.fixed.map((length) => {
      const n = draft.vector();
      return { n, u: plus(zero, length, n) };
    });
  const normal = (): Row => ("plain" in link ? zero : draft.vector());
  const last = inside ? { u: zero, n: zero } : { u: draft.vector(), n: normal() };
  const others = weights.map(() => ({ u: plus(last.u, 1, draft.vector()), n: plus(last.n, 1, normal()) }));
  return inside ? others : [...others, last];
}

/** What u = s n implies for s between a and b. */
function requireLink(draft: Draft, contacts: FrankWolfeModel["contacts"], { lower, upper }: Box): void {
  for (const [i, { u, n }] of contacts.entries()) {
    const [a, b] = [lower[i], upper[i]];
    if (b < Infinity) draft.require([[-1 / (1 + b), algebra.inner(plus(u, -a, n), plus(u, -b, n))]]);
    else draft.require([[1, algebra.inner(u, n)]], -a);
    for (const other of contacts.toSpliced(i, 1)) {
      const turn = algebra.minus(n, other.n);
      const [along, square] = [algebra.inner(u, turn), algebra.square(turn)];
      draft.require([
        [1, along],
        [-a / 2, square],
      ]);
      if (b < Infinity)
        draft.require([
          [-1, along],
          [b / 2, square],
        ]);
    }
  }
}

function requireSet(
  draft: Draft,
  { gamma, width }: Setting,
  link: Link,
  parts: Pick<FrankWolfeModel, "cores" | "contacts">,
): void {
  for (const [i, own] of parts.cores.entries()) {
    for (const [j, { centre, radius: t }] of parts.cores.entries()) {
      if (i === j) continue;
      const way = algebra.minus(centre, own.centre);
      const square = algebra.square(way);
      if (i < j) draft.require([[-1, square]], (width - t - own.radius) ** 2);
      if (i >= parts.contacts.length) continue;
      const { u, n } = parts.contacts[i];
      if (!("plain" in link))
        draft.require(
          [
            [-1, algebra.inner(n, way)],
            [-gamma / 2, square],
          ],
          (gamma * t * t) / 2 - t,
        );
      if ("fixed" in link) continue;
      const [a, b] = "box" in link ? [link.box.lower[i], link.box.upper[i]] : [0, 0];
      draft.require(
        [
          [-1, algebra.inner(u, plus(way, t, n))],
          [(-gamma * a) / 2, square],
        ],
        t && (gamma * b * t * t) / 2,
      );
    }
  }
}

/** The least of these. */
export function leastOf(draft: Draft, forms: readonly Form[]): Form {
  if (forms.length === 1) return forms[0];
  const least = algebra.value(draft.value());
  for (const form of forms)
    draft.require(
      [
        [1, form],
        [-1, least],
      ],
      0,
      0,
    );
  return least;
}

export function frankWolfeModel(setting: Setting, link: Link, room = 0): FrankWolfeModel {
  const { weights, r, inside, depth } = setting;
  const draft = new Draft(room);
  const isBall = setting.gamma === Infinity;
  const contacts = contactsOf(draft, setting, link);
  const pull = inside ? zero : contacts[weights.length].u;
  /** A point within `reach` of the origin. */
  function within(reach: number): Row {
    if (!(reach > 0)) return zero;
    const offset = draft.vector();
    draft.require([[-1, algebra.square(offset)]], reach ** 2);
    return offset;
  }
  const hub: CoreBall = inside
    ? { centre: within(r - depth), radius: Math.max(0, depth - r) }
    : { centre: plus(zero, -r, contacts[weights.length].n), radius: 0 };
  const another = (): CoreBall => (isBall ? hub : { centre: plus(hub.centre, 1, draft.vector()), radius: 0 });
  const [touched, ofStart] = [weights.map(another), another()];
  const cores = [...touched, hub, ofStart];
  const start = plus(ofStart.centre, 1, within(r));
  const vertices = touched.map(({ centre }, k) => plus(centre, r, contacts[k].n));
  const iterates = weights.map((row) =>
    algebra.combine([weightOnStart(row), start], ...row.map((weight, i) => [weight, vertices[i]] as const)),
  );
  const samples = [start, ...iterates].map((x, k) => ({
    x,
    g: k < weights.length ? algebra.minus(pull, contacts[k].u) : draft.vector(),
    f: draft.value(),
  }));
  const functions = { type: "smooth-convex", L: 1, mu: setting.q } as const;
  for (const { form } of interpolate(algebra, functions, [...samples, optimumIn(algebra)])) draft.require([[1, form]]);
  if (!isBall) requireSet(draft, setting, link, { cores, contacts });
  if (!("plain" in link)) for (const { n } of contacts) draft.fixLength(n, 1);
  else if (link.longest && !inside) draft.require([[-1 / link.longest ** 2, algebra.square(pull)]], 1);
  if ("box" in link) requireLink(draft, contacts, link.box);
  const gaps = samples.map(({ x, f }) =>
    algebra.sum([
      [1, algebra.value(f)],
      [-1, algebra.inner(pull, x)],
    ]),
  );
  const objective = leastOf(draft, setting.iterate === "best" ? gaps : gaps.slice(-1));
  return { ...draft.maximising(objective), samples, pull, cores, contacts };
}
