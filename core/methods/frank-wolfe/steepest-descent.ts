import { matrix } from "../../fields.ts";
import { counted } from "../../numerals.ts";
import { choiceParam, dataParam, flagParam, numberParam, optional } from "../../params.ts";
import { defineMethod } from "../method.ts";
import { continuous, noConstraints, noSet } from "../needs.ts";
import { gapBoundWithNoSet, valueBoundWithNoSet } from "./bounds.ts";
import { ADAPTIVE_SOURCE } from "./frank-wolfe.ts";
import { frankWolfeLoop, metricsOf, onASet, PHASES, RULE_METRICS, SERIES } from "./loop.ts";
import { ALONG } from "./moves.ts";
import { ballOf, matchedGeometry, NORM_NAMES } from "./norms.ts";
import { ruleFor, ruleParams } from "./rules/index.ts";
import { smoothOf } from "./segment.ts";
import { Stepper } from "./stepper.ts";

export const normalizedSteepestDescent = defineMethod({
  ...onASet,
  needs: [continuous, noConstraints, noSet],
  usesOracle: false,
  residual: "the gradient's dual norm",
  id: "normalized-steepest-descent",
  name: "Steepest descent",
  idea: "Step the way that falls fastest within the unit ball of a norm of your choice.",
  source: ADAPTIVE_SOURCE,
  params: {
    norm: choiceParam({
      label: "Norm",
      help: "The unit ball that the direction is chosen from.",
      words: NORM_NAMES,
      default: "l2",
    }),
    ...ruleParams("adaptive"),
    matchNorm: flagParam({
      label: "Match the norm",
      help: "Whether the step rule measures in the chosen norm too, and not the Euclidean.",
      default: false,
      advanced: true,
    }),
    matrixRows: optional(
      numberParam({
        label: "Matrix rows",
        help: "The variable's shape, for the nuclear and spectral norms.",
        whole: true,
        least: 1,
        advanced: true,
      }),
    ),
    atoms: optional(
      dataParam(matrix, {
        label: "Atoms",
        help: "A dictionary of directions in place of a norm, which makes it matching pursuit.",
        advanced: true,
      }),
    ),
  },
  phases: {
    gradient: PHASES.gradient,
    oracle: {
      line: "Find $v = \\arg\\min g^\\top v$ in the unit ball",
      words: "Which way is steepest depends on the ball. Only for a disc is it straight against the gradient.",
    },
    away: PHASES.step,
    step: { ...PHASES.step, words: "The rule decides how far the ball reaches." },
    move: { line: "Move $x_{k+1} = x_k + t\\,v$", words: "The point moves to the lowest edge of the ball." },
  },
  pseudocode: () => ({ away: null }),
  metrics: {
    dualNorm: "the gradient's length in the dual norm, at x",
    bestDualNorm: "the least of those over all the iterates",
    ...RULE_METRICS,
  },
  series: SERIES,
  misfit({ dimension }, { norm, matrixRows, atoms }) {
    const variables = counted(dimension, "variable");
    if (Array.isArray(atoms))
      return atoms.some(({ length }) => length !== dimension)
        ? `needs atoms with an entry for each of the ${variables}`
        : undefined;
    const shaped = (norm !== "nuclear" && norm !== "spectral") || dimension % Number(matrixRows) === 0;
    return shaped ? undefined : `needs matrixRows for the ${norm} norm, as a number that divides the ${variables}`;
  },
  bound: (problem, values, scope) => valueBoundWithNoSet(problem, values, scope, ballOf(values, problem.dimension)),
  gapBound: (problem, values, scope) => gapBoundWithNoSet(problem, values, scope, ballOf(values, problem.dimension)),
  iterate(run, values) {
    const { x } = run;
    const ball = ballOf(values, x.length);
    const geometry = values.matchNorm ? matchedGeometry(ball, x.length) : undefined;
    const stepper = new Stepper({
      smooth: smoothOf(run),
      oracle: ball,
      x,
      moves: ALONG,
      rule: (segment) => ruleFor(values, segment, run.scope, geometry),
    });
    run.metrics = () => {
      const { gap, bestGap, ...rest } = metricsOf(stepper);
      return { dualNorm: gap, bestDualNorm: bestGap, ...rest };
    };
    return frankWolfeLoop(run, stepper);
  },
});
