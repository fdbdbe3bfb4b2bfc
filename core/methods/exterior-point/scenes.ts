/** The five phases of the splitting, as pseudocode and as pictures. */
import { shifted, type Vector } from "../../linalg/vector.ts";
import type { PhaseDeclaration } from "../method.ts";
import type { Run } from "../run.ts";
import { arrow, type Mark, path, point, type Scene, type SceneDetails } from "../scene.ts";
import { phase, type Step } from "../step.ts";
import type { Splitting } from "./splitting.ts";

export interface Exterior {
  /** The point that the method steers, which may lie outside the set. */
  readonly point: Vector;
  /** Its entries' sizes, its singular values or its eigenvalues, as the set counts them. */
  readonly sizes: Vector | undefined;
  readonly penalty?: number;
}

declare module "../scene.ts" {
  interface SceneDetails {
    exterior: Exterior;
  }
}

export const exteriorOf = ({ problem }: Run, at: Vector, penalty?: number): Partial<SceneDetails> => ({
  exterior: { point: at.slice(), sizes: problem.set?.sizes?.(at), penalty },
});

export const PHASES = {
  fit: {
    line: "$x = \\operatorname{prox}_{\\gamma f}(z)$",
    words: "Go downhill from $z$, as if there were no set.",
  },
  reflect: {
    line: "$t = (2x - z)/(1 + \\beta\\gamma)$",
    words: "Go as far again, and shrink a little for the ridge.",
  },
  project: { line: "$u = P(t)$", words: "Find the nearest point of the set. This is the answer so far." },
  blend: {
    line: "$y = \\theta t + (1 - \\theta) u$",
    words: "Go only part of the way to the set. The smaller the penalty parameter, the further.",
  },
  update: { line: "$z \\leftarrow z + y - x$", words: "Move $z$ by what $x$ and $y$ still disagree on." },
} satisfies Record<string, PhaseDeclaration>;

export type Phase = keyof typeof PHASES;

function marksOf({ x, y, z, t, u }: Splitting, name: Phase): Mark[] {
  const named = (at: Vector, label: string): Mark => point(at, { label, tone: "ink", hollow: true });
  const reach = path([t, u], { tone: "muted", dashed: true });
  switch (name) {
    case "fit":
      return [named(z, "z"), arrow(z, x, { tone: "gradient" }), named(x, "x")];
    case "reflect":
      return [named(z, "z"), named(x, "x"), arrow(x, t, { tone: "gradient" }), named(t, "t")];
    case "project":
      return [named(t, "t"), reach, point(u, { label: "u", tone: "run" })];
    case "blend":
      return [named(t, "t"), reach, point(u, { label: "u", tone: "run" }), point(y, { label: "y", tone: "ink" })];
    case "update":
      return [arrow(shifted(shifted(z, -1, y), 1, x), z, { tone: "muted" }), point(y, { label: "y", tone: "ink" })];
  }
}

export function sceneOf(run: Run, splitting: Splitting, name?: Phase): Scene {
  const { penalty, theta, residual, y } = splitting;
  return {
    // On the graph of one variable the points crowd each other, and the family's own picture shows y.
    marks: name && y.length > 1 ? marksOf(splitting, name) : [],
    numbers: {
      ...(penalty > 0 && { "\\rho": penalty, "\\theta": theta }),
      ...(name && residual < Infinity && { "\\lVert x - y\\rVert": residual }),
    },
    details: exteriorOf(run, y, penalty),
  };
}

/** One iteration, with a pause after each phase but the last. */
export function* shownPass(run: Run, splitting: Splitting): Generator<Step<Phase>, void> {
  for (const name of ["fit", "reflect", "project", "blend"] as const) {
    splitting[name]();
    yield phase(name, () => sceneOf(run, splitting, name));
  }
  splitting.update();
}
