/** The two certificates of this folder, written out as proofs. */
import type { FunctionClass } from "../../problems/function-classes.ts";
import { type Proof, texMatrix, texNumber } from "../proof.ts";
import type { Controller } from "./controller.ts";
import { energyOf, type IqcCertificate, type IqcQuestion } from "./rate.ts";
import type { Design, SynthesisCertificate } from "./synthesis.ts";

type ProofStep = Proof["steps"][number];

function everyFunction({ type, L, mu }: FunctionClass, memory: number): string {
  const ends = `$\\mu = ${texNumber(mu)}$ and $L = ${texNumber(L)}$`;
  return type === "sector-bounded" || memory === 0
    ? `every $f$ whose gradient lies in the sector between ${ends}`
    : `every $f$ that is strongly convex and smooth with ${ends}`;
}

function loopStep({ A, B, C, D }: Controller): ProofStep {
  const matrix = texMatrix([...A.map((row, i) => [...row, B[i]]), [...C, D]]);
  return {
    words:
      "Measure all from the minimiser. The method is a linear controller behind an integrator $w$ of the gradients:",
    display: `${A.length > 0 ? `\\begin{pmatrix} s_{k+1} \\\\ y_k \\end{pmatrix} = ${matrix} \\begin{pmatrix} s_k \\\\ w_k \\end{pmatrix}` : `y_k = ${texNumber(D)}\\, w_k`}, \\qquad w_{k+1} = w_k + \\nabla f(y_k)/L`,
  };
}

function constraintStep(memory: number): ProofStep {
  const split = "Write $\\nabla f(y)/L = \\frac{1+q}{2} y + \\frac{1-q}{2} u$ with $q = \\mu/L$.";
  if (memory === 0)
    return {
      words: `${split} The sector says that at every step`,
      display: "M_0 = \\langle y + u,\\, y - u \\rangle \\ge 0",
    };
  return {
    words: `${split} Let $\\zeta_j$ be $(y - u)/2$ from $j$ steps ago, and 0 at first. By Zames and Falb, every partial sum of $\\rho^{-2k} M_j$ over the steps $k$ is at least 0, where`,
    display: `M_0 = \\langle y + u,\\, y - u \\rangle, \\qquad M_j = M_0 - 2\\rho^{2j} \\langle y + u,\\, \\zeta_j \\rangle \\quad (1 \\le j \\le ${memory})`,
  };
}

const checkOf = (what: string, exact: boolean): string =>
  `${what} were rebuilt from the certificate apart from the solver, and ${exact ? "all their leading minors are positive in exact arithmetic" : "their eigenvalues are above $10^{-13}$ in floating point"}.`;

export function rateProof(question: IqcQuestion, certificate: IqcCertificate, exact: boolean): Proof {
  const { controller, memory, weights } = question;
  const [first] = certificate.multipliers;
  const multipliers = weights
    ? [1 - weights.reduce((sum, weight) => sum + weight, 0), ...weights].map((share) => first * share)
    : certificate.multipliers;
  return {
    claim: `On ${everyFunction(question.class, memory)}, in any dimension and from any start, this method has $\\lVert y_k - x^* \\rVert = O(\\rho^k)$ with $\\rho = ${texNumber(certificate.rate, 7)}$.`,
    steps: [
      loopStep(controller),
      constraintStep(memory),
      {
        words: `Stack $${[controller.A.length > 0 && "s", "w", memory > 0 && "\\zeta"].filter(Boolean).join(", ")}$ in the state $\\xi$, and let $V = \\xi^\\top P \\xi$ with`,
        display: `P = ${texMatrix(energyOf(certificate))}, \\qquad c = ${texMatrix([multipliers])}`,
      },
      {
        words: "$P$ is positive definite, and so is this quadratic form in $\\xi_k$ and $u_k$:",
        display: "\\rho^2 V_k - V_{k+1} - \\sum_j c_j M_j",
      },
      {
        words:
          "Multiply it by $\\rho^{-2k}$ and add up over $k$. The sums of the $M_j$ can only help, which leaves $V_k \\le \\rho^{2k} V_0$.",
      },
    ],
    check: checkOf("Both matrices", exact),
    exact,
    certificate: { ...question, ...certificate },
  };
}

export function synthesisProof(
  functions: FunctionClass,
  { weights }: Design,
  { rate, P, Q }: SynthesisCertificate,
  found?: { controller: Controller; verifiedRate: number },
): Proof {
  const recovered = found && ` The method recovered from it has the proved rate $${texNumber(found.verifiedRate, 7)}$.`;
  return {
    claim: `Some linear method has the rate $\\rho = ${texNumber(rate, 7)}$ on ${everyFunction(functions, weights.length)}.${recovered ?? ""}`,
    steps: [
      constraintStep(weights.length),
      {
        words: `${weights.length > 0 ? `Mix these with the weights $${texMatrix([weights])}$ on $M_1, \\dots$ and the rest on $M_0$. ` : ""}That is $z_1^2 - z_2^2$ for two signals. Over $w$, the $\\rho^j \\zeta_j$ and $u$, let $\\Phi$ give the next state and $z_1$ when $y = 0$; let $E$ put $z_2$ in the place of $u$; let $U = \\Phi E^{-1}$; and let the rows of $N$ span what $y$ cannot reach. Take`,
        display: `P = ${texMatrix(P.to2DArray())}, \\qquad Q = ${texMatrix(Q.to2DArray())}`,
      },
      {
        words: "These three are positive definite, the second without its first row and column:",
        display:
          "\\begin{gathered} N \\big(\\operatorname{diag}(Q, 1) - U \\operatorname{diag}(Q/\\rho^2, 1)\\, U^\\top\\big) N^\\top \\\\ E^\\top \\operatorname{diag}(\\rho^2 P, 1)\\, E - \\Phi^\\top \\operatorname{diag}(P, 1)\\, \\Phi \\\\ \\begin{pmatrix} P & I \\\\ I & Q \\end{pmatrix} \\end{gathered}",
      },
      {
        words:
          "By the elimination argument of Lessard and Seiler, some controller then passes the test for the rate $\\rho$.",
      },
      ...(found ? [loopStep(found.controller)] : []),
    ],
    check: checkOf("The three matrices", false),
    exact: false,
    certificate: { class: functions, weights, rate, P: P.to2DArray(), Q: Q.to2DArray(), ...found },
  };
}
