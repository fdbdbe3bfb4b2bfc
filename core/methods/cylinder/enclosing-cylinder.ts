import { choiceParam, flagParam } from "../../params.ts";
import { FAMILY } from "../frank-wolfe/loop.ts";
import { defineMethod } from "../method.ts";
import { ascend } from "./ascent.ts";

const STEP_COUNTS = {
  addSteps: "steps that gave weight to a point that had none",
  increaseSteps: "steps that raised a weight",
  decreaseSteps: "away steps that lowered a weight",
  dropSteps: "away steps that took all of a weight",
  deferSteps: "deferred drops",
  exchangeSteps: "exchanges of a deferred point",
};

export const enclosingCylinder = defineMethod({
  id: "enclosing-cylinder",
  name: "Enclosing cylinder",
  family: FAMILY,
  idea: "Shift weight towards the point that sticks out most, and away from the one deepest inside, until the ellipsoid or cylinder of the weights just holds them all.",
  source: {
    authors: "Ahipasaoglu, Todd",
    title:
      "A Modified Frank-Wolfe Algorithm for Computing Minimum-Area Enclosing Ellipsoidal Cylinders: Theory and Algorithms",
  },
  kind: "enclose",
  needs: [],
  params: {
    allowAway: flagParam({ label: "Away steps", help: "Whether a step may take weight from a point.", default: true }),
    selection: choiceParam({
      label: "Point",
      help: "Which point's weight changes: the one with the steepest slope, or the one whose step gains most.",
      words: { gradient: "Steepest slope", "best-improvement": "Largest gain" },
      default: "gradient",
    }),
    startRule: choiceParam({
      label: "Start",
      help: "Equal weights on all the points, or on a few that span the space. The problem's own start overrides it.",
      words: { uniform: "Uniform", "kumar-yildirim": "Kumar-Yildirim" },
      default: "uniform",
      advanced: true,
    }),
    singular: choiceParam({
      label: "Lost rank",
      help: "What to do about a drop that would leave the axis undetermined.",
      words: { defer: "Defer the drop", floor: "Keep a tiny weight", fail: "Give up" },
      default: "defer",
      advanced: true,
    }),
    rescue: flagParam({
      label: "Rescue",
      help: "Whether to go on with tiny weights when deferring cycles or jams.",
      default: true,
      advanced: true,
    }),
  },
  phases: {
    scan: {
      line: "Scan each point's variance $\\omega_i$",
      words: "A point is outside the dual ellipsoid if $\\omega_i > k$. The one that is furthest from $k$ is chosen.",
    },
    defer: {
      line: "Defer a drop that would lose rank",
      words: "A point that alone fixes a direction of the axis loses its weight, but still pins the axis.",
      beats: 2,
    },
    exchange: {
      line: "Or exchange a deferred point for $j$",
      words: "The axis swings to pass through the chosen point.",
      beats: 2,
    },
    search: {
      line: "Or find the best $\\lambda$ for point $j$",
      words: "Along this edge of the simplex, the best step is a root of a quadratic.",
    },
    move: {
      line: "Move $u \\leftarrow (u + \\lambda e_j)/(1 + \\lambda)$",
      words: "One weight changes, so a rank-one update gives every new variance.",
    },
  },
  pseudocode: ({ singular, allowAway }) =>
    singular === "defer" && allowAway
      ? {}
      : {
          defer: null,
          exchange: null,
          search: { line: "Find the best $\\lambda$ for point $j$", words: "The best step is a root of a quadratic." },
        },
  metrics: {
    epsilon: "how far the variances are from their optimal pattern, relative to k",
    gap: "the duality gap, which is at least the distance of ln det K from its maximum",
    shape: "H, row by row, of the cylinder v'Hv <= 1 that holds every point, where v = y + axis z - center",
    axis: "the matrix that slides a point along the axis into the cross-section, row by row",
    center: "the centre of the cross-section",
    area: "the k-volume of the cross-section",
    activeSetSize: "the points that have weight",
    maxLeverage: "the largest leverage seen, which is the constant C of the paper's bounds",
    ...STEP_COUNTS,
  },
  series: {
    gap: "duality gap",
    area: "enclosing area",
    leastArea: "lower bound on the area",
    leverage: "largest leverage",
    activeSetSize: "points with weight",
    ...STEP_COUNTS,
  },
  stop: { iterations: 100_000, tolerance: 1e-7 },
  residual: "the imbalance of the variances",
  iterate: ascend,
});
