/** In the form of Lagarias, Reeds, Wright and Wright, "Convergence Properties of the Nelder-Mead Simplex Method in Low Dimensions". */
import type { Vector } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import { numberParam, optional } from "../../params.ts";
import { defineMethod } from "../method.ts";
import { boxAtMost, continuous, noConstraints } from "../needs.ts";
import { iteration, phase, started } from "../step.ts";
import { cornersOf, mirrorScene, moveScene, simplexScene } from "./scenes.ts";
import { blankVertex, Simplex, type Vertex } from "./simplex.ts";

/** The simplex has n^2 entries, and each iteration reads them all. */
const MOST_VARIABLES = 2000;
const TOLERANCE = 1e-8;
/** In sizes of a collapsed simplex: far enough to be outside it, and near enough to see the slope at its best vertex. */
const LOOK_AROUND = 100;

const share = { above: 0, below: 1, default: 0.5, range: [0.05, 0.95], advanced: true } as const;

export const nelderMead = defineMethod({
  id: "nelder-mead",
  name: "Nelder–Mead",
  family: "Without gradients",
  idea: "A simplex tumbles downhill by throwing its worst corner over the others.",
  source: { authors: "Nelder, Mead", title: "A Simplex Method for Function Minimization" },
  kind: "minimize",
  needs: [continuous, noConstraints, boxAtMost],
  params: {
    size: optional(
      numberParam({
        label: "First size",
        symbol: "h",
        help: "The first simplex's edge along each variable. Left out, it is a tenth of that coordinate, and at least 0.1.",
        above: 0,
        range: [0.01, 10],
        scale: "log",
      }),
    ),
    expansion: numberParam({
      label: "Expansion",
      symbol: "\\chi",
      help: "How many times as far as the mirror image an expansion goes.",
      above: 1,
      default: 2,
      range: [1.1, 4],
      advanced: true,
    }),
    contraction: numberParam({
      label: "Contraction",
      symbol: "\\gamma",
      help: "The share of the worst corner's distance from the centre that a contraction keeps.",
      ...share,
    }),
    shrinkage: numberParam({
      label: "Shrinkage",
      symbol: "\\sigma",
      help: "The share of each edge that a shrink keeps.",
      ...share,
    }),
  },
  phases: {
    mirror: {
      line: "Mirror the worst corner $w$: $r = c + (c - w)$",
      words: "The worst corner is mirrored in the centre $c$ of the others. The value there decides the move.",
    },
    reflect: {
      line: "If $r$ is good, reflect: take $r$",
      words: "The mirror image beats the second worst corner, so the simplex flips over and keeps its size.",
    },
    expand: {
      line: "If $r$ is best, expand: try $c + \\chi (c - w)$",
      words: "The mirror image was the best point yet, and farther on is better still, so the simplex stretches.",
    },
    contract: {
      line: "If $r$ is poor, contract: try $c \\pm \\gamma (c - w)$",
      words: "The mirror image would be the worst corner again, so a point nearer the centre is taken.",
    },
    shrink: {
      line: "If that fails, shrink towards the best",
      words: "No point on that line will do, so every corner moves towards the best one.",
    },
    restart: {
      line: "If it collapsed on a slope, restart",
      words: "The simplex has collapsed, yet there is a lower point beside it, so a new one is laid out there.",
    },
  },
  metrics: {},
  stop: { iterations: 1000, tolerance: TOLERANCE },
  residual: "the simplex's size",
  misfit: ({ dimension }) =>
    dimension > MOST_VARIABLES ? `can take ${counted(MOST_VARIABLES, "variable")} at most` : undefined,

  *iterate(run, { size, expansion, contraction, shrinkage }) {
    const simplex = new Simplex(run);
    const { vertices } = simplex;
    const [mirrored, trial] = [blankVertex(run.x.length), blankVertex(run.x.length)];
    const collapsed = run.stop.tolerance || TOLERANCE;
    let before: Vector[] = [];
    let vouched = false;
    yield* simplex.spread(size);
    yield started(() => simplexScene(simplex));

    while (simplex.best.value > -Infinity) {
      if (run.watched) before = cornersOf(simplex);
      simplex.findCentre();
      const value = simplex.tryBeyond(mirrored, 1);
      if (run.watched) yield phase("mirror", () => mirrorScene(simplex, mirrored));

      let name: "reflect" | "expand" | "contract" | "shrink" | "restart" = "reflect";
      let taken: Vertex | undefined = mirrored;
      if (value < simplex.best.value) {
        if (simplex.tryBeyond(trial, expansion) < value) [name, taken] = ["expand", trial];
      } else if (!(value < vertices[vertices.length - 2].value)) {
        const helps =
          value < simplex.worst.value
            ? simplex.tryBeyond(trial, contraction) <= value
            : simplex.tryBeyond(trial, -contraction) < simplex.worst.value;
        [name, taken] = helps ? ["contract", trial] : ["shrink", undefined];
      }
      if (taken) simplex.replaceWorst(taken);
      else yield* simplex.shrink(shrinkage);

      // A simplex can collapse on a slope: flattened by a wall, or as in McKinnon's example. So a small one is believed
      // only after a look around it, as in O'Neill's Algorithm AS 47. Equal values are never taken as a sign.
      const extent = simplex.size;
      const small = extent <= collapsed;
      const lower = small && !vouched ? blankVertex(run.x.length) : undefined;
      if (lower && (yield* simplex.findLower(lower, LOOK_AROUND * collapsed))) {
        simplex.replaceWorst(lower);
        yield* simplex.spread(size);
        [name, taken] = ["restart", undefined];
      }
      vouched = small && name !== "restart";
      run.residual = name === "restart" ? Infinity : extent;
      yield iteration(name, () => moveScene(simplex, before, name, taken));
    }
    return { status: "diverged", message: "the objective has no lower bound" };
  },
});
