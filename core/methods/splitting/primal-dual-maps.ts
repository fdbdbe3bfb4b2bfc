/** The two maps on a primal-dual state. */
import { combine, type Vector, zeros } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { proximalFor } from "../../splitting/term.ts";
import type { Terms } from "../../splitting/terms.ts";
import type { Run } from "../run.ts";
import { arrow, point, type Scene } from "../scene.ts";
import { phase } from "../step.ts";
import type { Operator } from "./operator.ts";
import type { Saddle } from "./saddle.ts";

/** The norm of K is only estimated, and the usual choice lies right on the limit. */
const SLACK = 1e-3;

const moved = (from: Vector, to: Vector, label: string): Scene["marks"] => [
  point(from, { label: "w" }),
  arrow(from, to, { tone: "ink" }),
  point(to, { label, tone: "ink" }),
];

const tooLong = (product: number, most: string): string =>
  `the two steps times the squared norm of K make ${numeral(product)}, which must be ${most}`;

export function relaxationLimit(terms: Terms, tau: number, sigmas: readonly number[], L: number): number {
  const product = tau * terms.gram(sigmas);
  const smoothing = Math.max(0, ...terms.blocks.map((block) => block.smoothing));
  if (L === 0 && smoothing === 0) return 2;
  if (product >= 1) return 0;
  if (smoothing === 0) return 2 - (tau * L) / (2 * (1 - product));
  return 2 - (Math.max(L, smoothing) * Math.max(tau, ...sigmas)) / (2 * (1 - Math.sqrt(product)));
}

/** The map of Chambolle and Pock, with the smooth term of Condat and Vũ. */
export function forwardBackwardMap(
  run: Run,
  terms: Terms,
  saddle: Saddle,
  tau: number,
  L: number,
): Operator<"primal-step" | "dual-step"> {
  const { size, blocks, start } = saddle;
  const [r, p, slope] = [zeros(size), zeros(size), zeros(size)];
  const prox = proximalFor(terms.first);
  const plain = terms.smooth?.objective;
  const smooth = plain && run.objective.part(plain);
  const product = tau * saddle.coupling;
  const limit = relaxationLimit(
    terms,
    tau,
    blocks.map(({ sigma }) => sigma),
    L,
  );
  let [from, to] = [start, start];
  return {
    start,
    apply(_step, w, out, counted) {
      [from, to] = [w, out];
      const x = saddle.primal(w);
      (counted ? smooth : plain)?.gradient(x, slope);
      if (plain) combine(r, 1, x, -tau, slope);
      saddle.addAdjoints(terms.first ? r : p, -tau, w, plain ? r : x);
      if (terms.first) prox(tau, r, p);
      out.set(p);
      combine(r, 2, p, -1, x);
      for (const { ascend, of, sigma, smoothing } of blocks) ascend(1 - sigma * smoothing, of(w), sigma, r, of(out));
    },
    read: (_step, s, x) => x.set(saddle.primal(s)),
    limit: () => limit,
    products: 2,
    fault: () =>
      product > 1 + SLACK || limit === 0 ? tooLong(product, limit === 2 ? "at most 1" : "below 1") : undefined,
    squared: (_step, difference) => saddle.squared(tau, difference, 2),
    phases: [
      phase("primal-step", () => ({ marks: moved(saddle.primal(from), p, "p"), numbers: { p } })),
      phase("dual-step", () => ({
        marks: [
          point(p, { label: "p", tone: "ink" }),
          arrow(p, r, { tone: "muted" }),
          point(r, { label: "2p − x", hollow: true }),
        ],
        numbers: { q: to.subarray(size) },
      })),
    ],
    dual: (_step, s) => s.subarray(size),
  };
}

/** Douglas-Rachford splitting of the saddle point's conditions, after Boţ and Hendrich. */
export function douglasRachfordMap(
  terms: Terms,
  saddle: Saddle,
  tau: number,
): Operator<"first-resolvent" | "second-resolvent"> {
  const { size, blocks, start } = saddle;
  const [first, reflected] = [zeros(start.length), zeros(start.length)];
  const [p, r] = [saddle.primal(first), saddle.primal(reflected)];
  const [z, spare] = [zeros(size), zeros(size)];
  const prox = proximalFor(terms.first);
  const product = tau * saddle.coupling;
  let from = start;
  function primalResolvent(w: Vector): void {
    spare.set(saddle.primal(w));
    saddle.addAdjoints(spare, -tau / 2, w);
    prox(tau, spare, p);
  }
  function firstResolvent(w: Vector): void {
    primalResolvent(w);
    combine(r, 2, p, -1, w);
    for (const { ascend, of, sigma } of blocks) ascend(1, of(w), sigma / 2, r, of(first));
  }
  return {
    start,
    apply(_step, w, out) {
      from = w;
      firstResolvent(w);
      combine(reflected, 2, first, -1, w);
      z.set(r);
      saddle.addAdjoints(z, -tau / 2, reflected);
      out.set(z);
      combine(spare, 2, z, -1, r);
      for (const { K, of, sigma, smoothing } of blocks) {
        const [t, share] = [of(out), 1 / (1 + sigma * smoothing)];
        K.apply(spare, t);
        combine(t, share, of(reflected), (share * sigma) / 2, t);
      }
      for (let i = 0; i < out.length; i++) out[i] = w[i] + (out[i] - first[i]);
    },
    read(_step, s, x) {
      primalResolvent(s);
      x.set(p);
    },
    limit: () => 2,
    products: 4,
    fault: () => (product >= 4 ? tooLong(product, "below 4") : undefined),
    squared: (_step, difference) => saddle.squared(tau, difference, 1),
    phases: [
      phase("first-resolvent", () => ({
        marks: moved(saddle.primal(from), p, "p"),
        numbers: { p, q: first.subarray(size) },
      })),
      phase("second-resolvent", () => ({
        marks: [
          point(r, { label: "r", hollow: true }),
          arrow(r, z, { tone: "ink" }),
          point(z, { label: "z", tone: "ink" }),
        ],
        numbers: { z },
      })),
    ],
    dual(_step, s) {
      firstResolvent(s);
      return first.slice(size);
    },
  };
}
