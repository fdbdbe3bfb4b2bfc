/** What the steps of the accelerated methods show. */
import type { Vector } from "../../linalg/vector.ts";
import { arrow, type Mark, path, point, type Scene } from "../scene.ts";
import type { Hull } from "./projections.ts";
import type { Sequence } from "./sequence.ts";

declare module "../scene.ts" {
  interface SceneDetails {
    /** The points whose hull is C, in up to three variables. */
    hull: { readonly points: readonly Vector[]; readonly frozen: boolean };
  }
}

/** In the order of their numbers in a trace. */
export const WINNERS = ["accelerated", "Frank-Wolfe", "neither"] as const;

export const proposalMark = (at: Vector): Mark => point(at, { label: "x̂", hollow: true });
export const baseMark = (at: Vector): Mark => point(at, { label: "u", tone: "gradient" });

/** The model's lowest point, its way back to the set, and the proposal on the line from x to there. */
export function sequenceScene(
  { y, free, w, proposal }: Sequence,
  x: Vector,
): Required<Pick<Scene, "marks" | "numbers">> {
  return {
    marks: [
      path([x, w], { dashed: true, tone: "muted" }),
      point(free, { hollow: true, tone: "muted" }),
      arrow(free, w, { label: "project", tone: "muted" }),
      point(w, { label: "w", tone: "ink" }),
      proposalMark(proposal),
    ],
    numbers: { y_k: y, w_k: w, "\\hat x": proposal },
  };
}

export const withHull = (scene: Scene, hull: Hull, frozen: boolean, dimension: number): Scene =>
  dimension > 3 ? scene : { ...scene, details: { ...scene.details, hull: { points: hull.points(), frozen } } };

export const verdictOn = (winner: number): string =>
  [
    "The accelerated point $\\hat x$ is the lowest, or ties, so it is kept.",
    "The Frank-Wolfe point $u$ is the lowest, so it is kept.",
    "Neither point is as low as the old one, which stays.",
  ][winner];
