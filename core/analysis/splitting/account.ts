/** The certificates of splitting methods, written out for a reader. */
import { type Curvatures, type MapClass, SLOTS } from "../../problems/function-classes.ts";
import { doubles } from "../arithmetic.ts";
import { type Proof, texNumber } from "../proof.ts";
import type { Contraction } from "./contraction.ts";
import { discOf } from "./model.ts";
import type { Setting, Tuning } from "./setting.ts";
import { carrierOf, type Sublinear, type SublinearMeasure } from "./sublinear.ts";

const LETTERS = { smooth: "f", first: "g", second: "h" };

const classOf = ({ mu, L }: Curvatures): string =>
  `\\mathcal{F}(${texNumber(mu)}, ${L === Infinity ? "\\infty" : texNumber(L)})`;

function scopeOf(setting: Setting, { step, relaxation }: Tuning): string {
  const terms = SLOTS.map((slot) =>
    setting[slot].L === 0 ? `$${LETTERS[slot]} = 0$` : `$${LETTERS[slot]} \\in ${classOf(setting[slot])}$`,
  );
  return `Let ${terms.join(", ")}, where $\\mathcal{F}(\\mu, L)$ holds the convex functions with curvature between $\\mu$ and $L$. With step $\\alpha = ${texNumber(step)}$ and relaxation $\\lambda = ${texNumber(relaxation)}$, in any dimension,`;
}

const ONE_STEP = {
  words: "One step is the following. Below, every vector is measured from its value at a fixed point.",
  display:
    "y = \\mathrm{prox}_{\\alpha g}(s), \\quad r = 2y - s - \\alpha \\nabla f(y), \\quad z = \\mathrm{prox}_{\\alpha h}(r), \\quad s^+ = s + \\lambda (z - y)",
};

const MAPS = { smooth: ["\\alpha \\nabla f(y)", "y"], first: ["y", "s"], second: ["z", "r"] };

export function contractionProof(setting: Setting, found: Contraction): Proof {
  const { step, relaxation, rate, multipliers } = found;
  const lines = SLOTS.map((slot) => {
    const { centre, radius } = discOf(doubles, slot, setting[slot], step);
    const [output, input] = MAPS[slot];
    const w = `w_${LETTERS[slot]}`;
    const free = ` + ${texNumber(radius)}\\, ${w}, & \\lVert ${w} \\rVert &\\le \\lVert ${input} \\rVert`;
    return `${output} &= ${texNumber(centre)}\\, ${input}${slot in multipliers ? free : ""}`;
  });
  const weighted = SLOTS.filter((slot) => slot in multipliers).map(
    (slot) =>
      ` - ${texNumber(multipliers[slot] ?? 0)} (\\lVert ${MAPS[slot][1]} \\rVert^2 - \\lVert w_${LETTERS[slot]} \\rVert^2)`,
  );
  return {
    claim: `${scopeOf(setting, found)} every step has $\\lVert s_{k+1} - s^* \\rVert \\le \\rho \\lVert s_k - s^* \\rVert$ with $\\rho = ${texNumber(rate)}$.`,
    steps: [
      ONE_STEP,
      {
        words: "The class keeps each map near a multiple of its input:",
        display: `\\begin{aligned}${lines.join(" \\\\ ")}\\end{aligned}`,
      },
      {
        words: "As a quadratic form in $s$ and the $w$, this is positive definite:",
        display: `\\rho^2 \\lVert s \\rVert^2 - \\lVert s^+ \\rVert^2${weighted.join("")}`,
      },
      { words: "No bracket is negative, so $\\lVert s^+ \\rVert^2 \\le \\rho^2 \\lVert s \\rVert^2$." },
    ],
    check: "The form was built again in fractions, apart from the solver, and its leading minors are all positive.",
    exact: true,
    certificate: { ...setting, step, relaxation, rate, multipliers },
  };
}

export function sublinearProof(setting: Setting, measure: SublinearMeasure, found: Sublinear): Proof {
  const gap = measure === "function-gap";
  const [at, carrier] = carrierOf(setting) === "first" ? ["z", "g"] : ["y", "h"];
  const measured = gap ? `F(${at}_k) - F^*` : "\\lVert z_k - y_k \\rVert^2 / \\alpha^2";
  const values = `Convexity bounds each term of $F = f + g + h$ where its gradient was taken, and the smoothness of $${carrier}$ carries its value to $${at}$. Give that bound on $m_k$ the weight $\\theta$.`;
  return {
    claim: `${scopeOf(setting, found)} the least of $m_k = ${measured}$ in $N$ steps is at most $\\lVert s_0 - s^* \\rVert^2 / (\\theta N)$ with $\\theta = ${texNumber(found.theta)}$.`,
    steps: [
      ONE_STEP,
      {
        words: `Each term's gradient is monotone, and a smooth term's is cocoercive. Give all three inequalities the weight $${texNumber(found.multiplier)}$.`,
      },
      ...(gap ? [{ words: values }] : []),
      {
        words: "Their sum, with a square completed, is",
        display: "\\lVert s_{k+1} - s^* \\rVert^2 + \\theta\\, m_k \\le \\lVert s_k - s^* \\rVert^2",
      },
      { words: "Add this up over $k < N$. The least $m_k$ is at most their mean." },
    ],
    check:
      "The weighted inequalities were added up as a matrix, apart from the closed form, and no eigenvalue had the wrong sign by more than $10^{-10}$ of its size.",
    exact: false,
    certificate: { ...setting, measure, ...found },
  };
}

export interface Inertial {
  readonly inertia: number;
  readonly relaxation: number;
  readonly alternate: boolean;
}

export function inertialProof(map: MapClass, loop: Inertial, linear: { xi: number; Q: number } | undefined): Proof {
  const eta = map.averagedness * loop.relaxation;
  const everyStep = [
    {
      words: `With $\\xi = ${texNumber(linear?.xi ?? 1)}$, take the energy`,
      display:
        "V_k = \\lVert s_k - p \\rVert^2 - a \\lVert s_{k-1} - p \\rVert^2 + \\xi \\nu (1 - a) \\lVert s_k - s_{k-1} \\rVert^2",
    },
    linear
      ? {
          words: `It obeys $V_{k+1} \\le Q V_k$ with $Q = ${texNumber(linear.Q)}$, because`,
          display: "Q a (1 + a) + \\xi \\nu (1 - a)(a - Q) \\le 0",
        }
      : {
          words: "It is never negative, and the bracket here is positive, so the squared moves have a finite sum:",
          display: "V_{k+1} \\le V_k - \\big(\\nu (1 - a)^2 - a (1 + a)\\big) \\lVert s_k - s_{k-1} \\rVert^2",
        },
  ];
  const evenSteps = {
    words: "For even $k$, and since $a < \\nu$, two steps bring the state no farther from $p$:",
    display:
      "\\lVert s_{k+2} - p \\rVert^2 \\le \\lVert s_k - p \\rVert^2 - (1 + a)(\\nu - a) \\lVert s_{k+1} - s_k \\rVert^2",
  };
  return {
    claim: `Let $T = (1 - \\gamma) I + \\gamma R$ have a fixed point $p$, with $\\gamma = ${texNumber(map.averagedness)}$ and $R$ Lipschitz with constant $${texNumber(map.L)}$. With relaxation $\\lambda = ${texNumber(loop.relaxation)}$ and inertia $a = ${texNumber(loop.inertia)}$ at every ${loop.alternate ? "second " : ""}step, the iteration converges${linear ? ` at the rate $${texNumber(Math.sqrt(linear.Q))}$` : ""}.`,
    steps: [
      {
        words: `Put $\\eta = \\gamma \\lambda = ${texNumber(eta)}$ and $\\nu = 1/\\eta - 1$. A relaxed step from the extrapolated point $w$ has`,
        display: "\\lVert s^+ - p \\rVert^2 \\le \\lVert w - p \\rVert^2 - \\nu \\lVert s^+ - w \\rVert^2",
      },
      ...(loop.alternate ? [evenSteps] : everyStep),
    ],
    check: "No solver is involved: the theorem's scalar condition was evaluated in floating point.",
    exact: false,
    certificate: { class: map, ...loop, ...linear },
  };
}
