/** A certificate as a reader and a picture need it. */
import type { RunDetails } from "../../methods/run.ts";
import { type Proof, texMatrix, texNumber } from "../proof.ts";
import type { Certificate, Inequality, Model, Question } from "./model.ts";
import { degreeOf, periodOf, type Scheme, withNewest } from "./scheme.ts";
import type { RateSearch } from "./search.ts";

/** Square, by the two samples of each condition, with the minimiser last. */
type PairWeights = readonly (readonly number[])[];

export interface LyapunovCertificate extends Pick<Certificate, "rate" | "P" | "p" | "nu"> {
  readonly lambda: PairWeights;
  readonly eta: PairWeights;
  readonly degree: number;
  readonly period: number;
}

declare module "../../methods/run.ts" {
  interface RunDetails {
    lyapunovCertificate: LyapunovCertificate;
  }
}

/** A larger table of multipliers would not fit on a page. */
const MOST_ROWS_SHOWN = 8;

function byPair({ samples, conditions }: Inequality<number>, multipliers: readonly number[]): PairWeights {
  const size = samples.length + 1;
  const weights = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  for (const [place, { i, j }] of conditions.entries()) weights[i][j] = multipliers[place];
  return weights;
}

const back = (j: number): string => (j === 0 ? "k" : `{k-${j}}`);

function weighted(weights: readonly number[]): string {
  const terms = withNewest(weights).flatMap((weight, j) =>
    weight === 0
      ? []
      : [`${weight < 0 ? "-" : "+"} ${Math.abs(weight) === 1 ? "" : texNumber(Math.abs(weight))}\\,x_${back(j)}`],
  );
  return terms.join(" ").replace(/^\+ /, "");
}

function methodStep(scheme: Scheme, L: number): Proof["steps"][number] {
  switch (scheme.type) {
    case "multistep":
      return {
        words: "In these units the method is, with $g_k = \\nabla f(y_k)$ and $f_k = f(y_k)$,",
        display: `\\begin{aligned} y_k &= ${weighted(scheme.queryWeights)} \\\\ x_{k+1} &= ${weighted(scheme.iterateWeights)} - ${texNumber(scheme.step * L)}\\,g_k \\end{aligned}`,
      };
    case "restart":
      return {
        words: `A cycle takes $R = ${periodOf(scheme)}$ steps from rest, with $g_i = \\nabla f(y_i)$, and the next starts from $y_R$. Below, $k$ is the start of a cycle, where $x_k = y_k$.`,
        display: `y_i = x_i + \\gamma_i (x_i - x_{i-1}), \\qquad x_{i+1} = x_i + \\beta_i (x_i - x_{i-1}) - ${texNumber(scheme.step * L)}\\,g_i`,
      };
    case "line-search":
      return {
        words: "Gradients are taken at $y_k = x_k$. An exact line search makes these products $E_l$ zero:",
        display: "\\langle g_{k+1}, g_k\\rangle, \\quad \\langle g_{k+1}, x_{k+1} - x_k\\rangle",
      };
    case "subspace-search":
      return {
        words: "Gradients are taken at $y_k = x_k$. Two exact searches make these products $E_l$ zero:",
        display:
          "\\begin{gathered} \\langle g_k, g_{k-1}\\rangle, \\quad \\langle g_k, x_k - x_{k-1}\\rangle, \\\\ \\langle g_{k+1}, g_k\\rangle, \\quad \\langle g_{k+1}, x_{k+1} - x_k\\rangle, \\quad \\langle g_{k+1}, x_k - x_{k-1}\\rangle \\end{gathered}",
      };
  }
}

const shownAs = (symbol: string, weights: PairWeights): string =>
  weights.length <= MOST_ROWS_SHOWN ? `${symbol} = ${texMatrix(weights, 3)}` : `${symbol}\\text{ is in the JSON}`;

function proofOf(question: Question, found: LyapunovCertificate, exact: boolean): Proof {
  const { scheme, class: functions, restricted } = question;
  const { rate, P, p, lambda, eta, nu, degree, period } = found;
  const held = (symbol: string): string =>
    Array.from({ length: degree + 1 }, (_, j) => `${symbol}_${back(j)}`).join(", ");
  const [next, factor] = period === 1 ? ["V_{k+1}", "\\rho^2"] : [`V_{k+${period}}`, `\\rho^{${2 * period}}`];
  const equalities = nu.length > 0 ? " - \\sum_l \\nu_l E_l" : "";
  const positive = "is a positive definite form in the free vectors, plus a positive combination of the $f_i \\ge 0$";
  const steps = [
    {
      words:
        "Move the minimiser to $x^* = 0$ and $f^* = 0$, and divide $f$ by $L$. With $q = \\mu/L$, any two points $y_i$, $y_j$ with gradients $g_i$, $g_j$ and values $f_i$, $f_j$ obey",
      display:
        "\\begin{aligned} \\phi_{ij} = {} & f_i - f_j - \\langle g_j, y_i - y_j\\rangle - \\tfrac{q}{2}\\lVert y_i - y_j\\rVert^2 \\\\ & - \\tfrac{1}{2(1-q)}\\lVert g_i - g_j - q(y_i - y_j)\\rVert^2 \\ge 0 \\end{aligned}",
    },
    methodStep(scheme, functions.L),
    {
      words: `With $Z = (${held("x")}, ${held("g")})$ and $F = (${held("f")})$, let $V_k = \\sum_{a,b} P_{ab} \\langle Z_a, Z_b\\rangle + p \\cdot F$, where`,
      display: `\\begin{gathered} P = ${texMatrix(P)} \\\\ p = ${texMatrix([p])} \\end{gathered}`,
    },
    restricted
      ? { words: `$V_k$ by itself ${positive}.` }
      : {
          words: `$V_k - \\sum \\lambda_{ij} \\phi_{ij}$ ${positive}. So $V_k \\ge c \\lVert x_k\\rVert^2$ for some $c > 0$. Rows and columns go from the oldest point to the newest, and then the minimiser:`,
          display: shownAs("\\lambda", lambda),
        },
    {
      words: `In the same way $${factor} V_k - ${next} - \\sum \\eta_{ij} \\phi_{ij}${equalities}$ is never negative, with`,
      display: `\\begin{gathered} ${shownAs("\\eta", eta)}${nu.length > 0 ? ` \\\\ \\nu = ${texMatrix([nu], 3)}` : ""} \\end{gathered}`,
    },
    {
      words: `No $\\eta_{ij}$ or $\\phi_{ij}$ is negative, so $${next} \\le ${factor} V_k$ from $k = ${degree}$ on, and therefore`,
      display: `c \\lVert x_k\\rVert^2 \\le V_k \\le \\rho^{${degree === 0 ? "2k" : `2(k-${degree})`}} V_{${degree}}`,
    },
  ];
  return {
    claim: `On every $L$-smooth, $\\mu$-strongly convex function with $L = ${texNumber(functions.L)}$ and $\\mu = ${texNumber(functions.mu)}$, in every dimension and from every start, $\\lVert x_k - x^*\\rVert = O(\\rho^k)$ with $\\rho = ${texNumber(rate, 8)}$.`,
    steps,
    check: exact
      ? "Both remainders were built again in exact fractions, and all their leading minors and coefficients are positive."
      : "Both remainders were built again in floating point, and all their eigenvalues and coefficients exceed $10^{-13}$.",
    exact,
    certificate: { class: functions, method: scheme, restricted, rate, P, p, lambda, eta, nu },
  };
}

function laidOut({ scheme }: Question, model: Model, certificate: Certificate): LyapunovCertificate {
  return {
    ...certificate,
    lambda: byPair(model.positivity, certificate.lambda),
    eta: byPair(model.decrease, certificate.eta),
    degree: degreeOf(scheme),
    period: periodOf(scheme),
  };
}

/** A rate of 1 or more proves no convergence, so it gets its pictures and no proof. */
export function accountOf(search: RateSearch): Partial<RunDetails> {
  const { certificate } = search.bisection;
  if (!certificate) return {};
  const lyapunovCertificate = laidOut(search.question, search.builtModel(), certificate);
  if (certificate.rate >= 1) return { lyapunovCertificate };
  const proof = proofOf(search.question, lyapunovCertificate, search.verified);
  return { lyapunovCertificate, proof, program: search.programAt(certificate.rate) };
}
