/** The parameters of the loop, which every fixed-point method has. */
import { either, text, vector } from "../../fields.ts";
import {
  choiceParam,
  dataParam,
  flagParam,
  numberParam,
  optional,
  type Param,
  type Schedule,
  type Values,
} from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";

export const at = (value: number | Schedule, k: number): number => (typeof value === "number" ? value : value(k));

const STEP = { label: "Step", above: 0, scale: "log", range: ["0.01/L", "100/L"] } as const;

export const varyingStep = numberParam({
  ...STEP,
  symbol: "\\alpha",
  help: "The weight of each proximal map, and the length of the gradient step.",
  varies: true,
  default: 1,
});

export const primalStep = numberParam({ ...STEP, symbol: "\\tau", help: "The step in x.", default: 1 });

const oneDualStep = numberParam({
  ...STEP,
  label: "Dual step",
  symbol: "\\sigma",
  help: "The step in the dual variables: one number, or a list with one for each block.",
});

export const dualStep: Param<number | number[]> = {
  ...oneDualStep,
  check(given, path) {
    if (!Array.isArray(given)) return oneDualStep.check(given, path);
    for (const [i, each] of given.entries()) oneDualStep.check(each, `${path}.${i}`);
  },
  read: (given, path, scope) =>
    Array.isArray(given)
      ? given.map((each, i) => oneDualStep.read(each, `${path}.${i}`, scope))
      : oneDualStep.read(given, path, scope),
};

const pointField = either([vector, text], "a list of numbers, or with an interval a formula in t");

export const MONITORS = {
  energy: "Inertial energy",
  "even-steps": "Distance at even steps",
  distance: "Distance",
  "gradient-norm": "Subgradient budget",
  "function-gap": "Objective budget",
} as const;

export type MonitorName = keyof typeof MONITORS;

export const loopParams = {
  relaxation: numberParam({
    label: "Relaxation",
    symbol: "\\lambda",
    help: "How far to go towards the map's answer: 1 is all the way, and more goes beyond it.",
    above: 0,
    range: [0.05, 2.2],
    varies: true,
    default: 1,
  }),
  inertia: numberParam({
    label: "Inertia",
    symbol: "a",
    help: "The share of the last move that is carried on before the map is applied.",
    least: 0,
    range: [0, 1.2],
    varies: true,
    default: 0,
  }),
  alternate: flagParam({
    label: "Alternate",
    help: "Use the inertia at every second step only, where far more of it is safe.",
    default: false,
    advanced: true,
  }),
  anchor: numberParam({
    label: "Anchor",
    symbol: "\\epsilon",
    help: "A pull towards the anchor point, which picks the fixed point nearest to it. It must fade to 0 with an infinite sum, and every schedule must have a finite total variation. Try min(3/4, 1/(k+1)).",
    range: [0, 0.5],
    varies: true,
    default: 0,
    advanced: true,
  }),
  anchorPoint: optional(
    dataParam(pointField, {
      label: "Anchor point",
      symbol: "u",
      help: "Where the anchor pulls. By default the origin.",
      advanced: true,
    }),
  ),
  stopRule: choiceParam({
    label: "Stop by",
    help: "What the tolerance is compared with.",
    words: {
      residual: "Residual",
      change: "Last move",
      "relative-change": "Relative move",
      feasibility: "Feasibility",
    },
    default: "residual",
    advanced: true,
  }),
  certify: flagParam({
    label: "Certify",
    help: "Follow the strongest Lyapunov function that applies along the run.",
    default: false,
  }),
  monitor: optional(
    choiceParam({ label: "Monitor", help: "The Lyapunov function to follow.", words: MONITORS, advanced: true }),
  ),
  fixedPoint: optional(
    dataParam(vector, {
      label: "Fixed point",
      symbol: "s^*",
      help: "The state that a monitor measures from. By default it is found by a long plain run.",
      advanced: true,
    }),
  ),
  contraction: optional(
    numberParam({
      label: "Contraction",
      symbol: "q",
      help: "Your word that the map shrinks every distance by this factor. The energy then has a rate.",
      least: 0,
      below: 1,
      advanced: true,
    }),
  ),
  ...curvatureParams,
};

export type LoopValues = Values<typeof loopParams> & { readonly step: number | Schedule };
