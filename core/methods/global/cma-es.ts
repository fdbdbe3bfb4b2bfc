import { addScaled, combine, zeros } from "../../linalg/vector.ts";
import { ellipse, point } from "../scene.ts";
import { CmaLaw } from "./cma-law.ts";
import { populationMethod } from "./generations.ts";

/** As a share of each side of the box. */
const FIRST_DEVIATION = 0.3;
/** The law has collapsed once each deviation is under this share of its mean, or under `ofSide` of the box's side. */
const COLLAPSED = { ofMean: 1e-14, ofSide: 1e-18 };
/** Past this, one eigendecomposition takes seconds, and cannot be interrupted. */
const MOST_VARIABLES = 400;
const MOST_DRAWN = 60;

export const cmaEs = populationMethod({
  id: "cma-es",
  name: "CMA-ES",
  idea: "Draws from a normal law, then moves and reshapes that law towards the better half of the draws.",
  source: { authors: "Hansen", title: "The CMA Evolution Strategy: A Tutorial" },
  phases: {
    propose: {
      line: "Draw $N$ points from $\\mathcal N(m, \\sigma^2 C)$",
      words: "The ellipse is two deviations of the law. Its shape is what the method has learnt of the valley.",
    },
    select: {
      line: "Fit $m$, $C$ and $\\sigma$ to the better half",
      words: "The mean moves to the better half (filled), and the ellipse stretches along the steps that led there.",
    },
  },
  usualSize: (dimension) => 10 * (4 + Math.floor(3 * Math.log(dimension))),
  leastSize: 2,
  sampled: true,
  misfit: (dimension) =>
    dimension > MOST_VARIABLES
      ? `factors a full covariance matrix, and takes ${MOST_VARIABLES} variables at most`
      : undefined,
  strategy(population) {
    const { members, size, random, dimension, bounds } = population;
    // The law lives in the box scaled to a unit cube.
    const sides = combine(zeros(dimension), 1, bounds.upper, -1, bounds.lower);
    const law = new CmaLaw(dimension, size, FIRST_DEVIATION);
    const mean = members[0].slice();
    const steps = members.map(() => zeros(dimension));
    const order = members.map((_, member) => member);
    const isAlive = (side: number, i: number): boolean =>
      side > 0 && law.deviation(i) > Math.max((COLLAPSED.ofMean * Math.abs(mean[i])) / side, COLLAPSED.ofSide);
    return {
      propose(member, out) {
        const step = steps[member];
        for (let i = 0; i < dimension; i++) step[i] = 0;
        for (let j = 0; j < dimension; j++) addScaled(step, random.normal(), law.axes[j]);
        for (let i = 0; i < dimension; i++) out[i] = mean[i] + law.sigma * sides[i] * step[i];
        return mean;
      },
      judge(member, x, value) {
        population.replace(member, x, value);
        for (let i = 0; i < dimension; i++) {
          const clamped = sides[i] > 0 && (x[i] === bounds.lower[i] || x[i] === bounds.upper[i]);
          if (clamped) steps[member][i] = (x[i] - mean[i]) / (law.sigma * sides[i]);
        }
      },
      end() {
        const { sigma } = law;
        population.rank(order);
        law.learn(order.map((member) => steps[member]));
        for (let i = 0; i < dimension; i++) mean[i] += sigma * sides[i] * law.shift[i];
        return law.sigma < Infinity && sides.some(isAlive)
          ? undefined
          : "The law of the draws has collapsed to a point.";
      },
      marks() {
        const drawn = dimension > MOST_DRAWN ? [] : law.axes;
        const axes = drawn.map((axis) => axis.map((entry, i) => 2 * law.sigma * sides[i] * entry));
        return [ellipse(mean, axes), point(mean, { label: "mean", tone: "ink" })];
      },
      survivors: () => order.slice(0, law.parents).map((member) => members[member]),
    };
  },
});
