/** The search written out: for a reader, and for the pictures. */
import { CANCELLATION } from "../estimation/check.ts";
import { type Proof, texNumber } from "../proof.ts";
import type { Box } from "../search/box.ts";
import type { BetaSearch } from "./certificate.ts";
import { betaBox, peakAt } from "./climb.ts";
import { closedForm, ratiosOf, widestRatio } from "./guarantees.ts";
import type { Setting } from "./model.ts";
import type { RimScan } from "./rim.ts";

/** The boxes that cover every beta, with their bounds as shares of the first f - f*. */
export interface BetaCover {
  readonly boxes: readonly (Box & { readonly bound: number; readonly open: boolean })[];
  readonly best: { readonly point: readonly number[]; readonly value: number };
  /** With one beta: the relaxation's value along it. */
  readonly curve?: { readonly xs: readonly number[]; readonly ys: readonly number[] };
}

export interface RatioCheck {
  /** For each step from 0: the lemma's ratio, and the largest that the scan found after the step before. */
  readonly proved: readonly number[];
  readonly scanned: readonly number[];
  readonly last: RimScan | undefined;
}

declare module "../../methods/run.ts" {
  interface RunDetails {
    betaCover: BetaCover;
    ratioCheck: RatioCheck;
  }
}

const CURVE_POINTS = 20;
/** Relative to the best value. Where the relaxation is lower, no function has that beta. */
const EMPTY = 1e-3;

const boxesOf = ({ open, pruned }: BetaSearch): BetaCover["boxes"] =>
  [...pruned, ...open].map((node, i) => ({ ...node.box, bound: node.bound, open: i >= pruned.length }));

function valueAt(setting: Setting, beta: number): number {
  const work = peakAt(setting, [beta]);
  for (let step = work.next(); ; step = work.next()) if (step.done) return Math.max(0, step.value?.value ?? NaN);
}

export function coverOf(setting: Setting, search: BetaSearch): BetaCover {
  const { point, value } = search.best.point;
  const cover = { boxes: boxesOf(search), best: { point, value } };
  if (point.length !== 1) return cover;
  const values = new Map([[point[0], value]]);
  let [[low], [high]] = [betaBox(setting).lower, betaBox(setting).upper];
  // The first pass finds the betas that some function has, and the second draws them.
  for (let pass = 0; pass < 2; pass++) {
    const spacing = (high - low) / CURVE_POINTS;
    for (let i = 0; i <= CURVE_POINTS; i++) values.set(low + i * spacing, valueAt(setting, low + i * spacing));
    const possible = [...values].flatMap(([beta, reached]) => (reached > EMPTY * value ? [beta] : []));
    [low, high] = [Math.max(low, Math.min(...possible) - spacing), Math.min(high, Math.max(...possible) + spacing)];
  }
  const xs = [...values.keys()].filter((beta) => beta >= low && beta <= high).sort((a, b) => a - b);
  return { ...cover, curve: { xs, ys: xs.map((beta) => values.get(beta) ?? NaN) } };
}

const CITED = "chapter 3 of Das Gupta's thesis";

const leadOf = ({ q, ratio }: Setting): string =>
  `On every convex $f$ with an $L$-Lipschitz gradient and $\\mu/L \\ge ${texNumber(q)}$, in any dimension, from ${ratio > 1 ? `any first direction with $\\|d_0\\|^2 \\le ${texNumber(ratio)} \\|g_0\\|^2$` : "a gradient start"},`;

function lemmaStep({ formula, restart }: Setting): Proof["steps"][number] {
  const words = `An exact search gives $\\langle g_{k+1}, d_k \\rangle = 0$. Write $c_k = \\|d_k\\|^2 / \\|g_k\\|^2$ and $q = \\mu/L$.`;
  if (restart === 1) return { words: `${words} Every direction after the first is the gradient, so it has $c_k = 1$.` };
  const next = formula === "polak-ribiere" ? "\\frac{(1+q)^2}{4q}" : "1 + \\frac{(1 - q + 2\\sqrt{(c_k - 1) q})^2}{4q}";
  return {
    words: `${words} Lemmas 3.1 to 3.3 in ${CITED} bound the next ratio${restart < Infinity ? ", which a restart sets to 1" : ""}.`,
    display: `c_{k+1} \\le ${next}`,
  };
}

const questionOf = ({ restart, ...rest }: Setting) => ({ ...rest, restart: restart < Infinity ? restart : null });

export function ratioProof(setting: Setting, { proved, scanned }: RatioCheck): Proof {
  const { steps } = setting;
  return {
    claim: `${leadOf(setting)} the directions obey $\\|d_{${steps}}\\|^2 \\le ${texNumber(proved[steps])} \\|g_{${steps}}\\|^2$.`,
    steps: [
      lemmaStep(setting),
      { words: "The bound does not fall as $c_k$ grows, so it can be applied step by step." },
    ],
    check:
      "The bound is the lemma's. Each step was also scanned over every length and next gradient that the class allows, in floating point, and the scan met the lemma.",
    exact: false,
    certificate: { question: questionOf(setting), proved, scanned },
  };
}

/** `bound` is a share of the first f - f*. */
export function gapProof(setting: Setting, search: BetaSearch | undefined, bound: number): Proof {
  const { steps, q, formula } = setting;
  const claim = `${leadOf(setting)} the iterates obey $f(x_{${steps}}) - f_\\star \\le ${texNumber(bound)} \\, (f(x_0) - f_\\star)$.`;
  const question = questionOf(setting);
  if (!search || bound >= closedForm(setting, steps)) {
    const shrinks = {
      words:
        "By Theorem 3.3 there, each step multiplies $f - f_\\star$ by at most this factor. The bound is their product.",
      display:
        "\\Big(\\frac{1 - p_k}{1 + p_k}\\Big)^2, \\quad p_k = q \\, \\frac{1 - e_k}{1 + e_k}, \\quad e_k^2 = 1 - \\frac{1}{c_k}",
    };
    return {
      claim,
      steps: [lemmaStep(setting), shrinks],
      check: "The bound is the theorem's, evaluated in floating point, and owes nothing to the solver.",
      exact: false,
      certificate: { question, bound, ratios: ratiosOf(setting, steps) },
    };
  }
  const boxes = boxesOf(search);
  const cover = {
    words: `By Lemmas 3.1 and 3.2 in ${CITED}, each $\\beta_k$ lies in $[${formula === "polak-ribiere" ? "-C" : 0}, C]$ with $C = ${texNumber(widestRatio(q))}$. Cover that range with ${boxes.length} boxes. The equalities are affine in each $\\beta_k$, so weights for them that serve at every corner of a box serve inside it.`,
  };
  const rule = `\\beta_k \\|g_k\\|^2 = \\langle g_{k+1}, g_{k+1}${formula === "polak-ribiere" ? " - g_k" : ""} \\rangle`;
  const turns = search.best.point.point.length > 0;
  return {
    claim,
    steps: [
      {
        words:
          "Scale $f$ so that $L = 1$ and $f(x_0) - f_\\star = 1$. Smoothness and strong convexity give an inequality for each ordered pair of the iterates and the minimiser. The method adds these equalities.",
        display: `\\langle g_{k+1}, d_k \\rangle = 0, \\quad \\langle g_{k+1}, x_k - x_{k+1} \\rangle = 0${turns ? `, \\quad ${rule}` : ""}`,
      },
      ...(turns ? [cover] : []),
      {
        words: `${turns ? "For each box, a" : "A"} semidefinite program gives weights with which the function values cancel and a positive definite form is left. What remains bounds $f(x_{${steps}}) - f_\\star$.`,
      },
    ],
    check: `Each program's weights were put back into its inequalities apart from the solver, in floating point. None is negative, each function value cancels to $10^{${Math.log10(CANCELLATION)}}$ of its terms, and what is left has a Cholesky factor.`,
    exact: false,
    certificate: { question, bound, boxes: boxes.map(({ open: _, ...box }) => box) },
  };
}
