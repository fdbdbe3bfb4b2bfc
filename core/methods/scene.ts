/** What a step shows of itself, in the problem's coordinates. The stage draws it without knowing the method. */
import type { Vector } from "../linalg/vector.ts";

/** `run` is the run's own colour; the others mean the same in every picture. */
export type Tone = "run" | "ink" | "gradient" | "muted" | "good" | "bad";

interface Styled {
  readonly label?: string;
  readonly tone?: Tone;
}

export type Mark =
  | (Styled & { readonly type: "point"; readonly at: Vector; readonly hollow?: boolean })
  | (Styled & { readonly type: "arrow"; readonly from: Vector; readonly to: Vector })
  | (Styled & { readonly type: "path"; readonly points: readonly Vector[]; readonly dashed?: boolean });

type Options<T extends Mark["type"], Own extends string> = Omit<Extract<Mark, { type: T }>, "type" | Own>;

// Methods work in place, so each mark copies its points.
export const point = (at: Vector, options?: Options<"point", "at">): Mark => ({
  type: "point",
  at: at.slice(),
  ...options,
});

export const arrow = (from: Vector, to: Vector, options?: Options<"arrow", "from" | "to">): Mark => ({
  type: "arrow",
  from: from.slice(),
  to: to.slice(),
  ...options,
});

export const path = (points: readonly Vector[], options?: Options<"path", "points">): Mark => ({
  type: "path",
  points: points.map((corner) => corner.slice()),
  ...options,
});

/**
 * What a family's own views need beyond marks, by the family's name. A family adds its entry here from its own
 * folder, with `declare module`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: the families fill it in.
export interface SceneDetails {}

export interface Scene {
  readonly marks?: readonly Mark[];
  /** By their symbols, in LaTeX. The recorder copies vectors. */
  readonly numbers?: Readonly<Record<string, number | Vector>>;
  /** A sentence about this very step, in place of the phase's usual one. `$maths$` is typeset. */
  readonly words?: string;
  readonly details?: Partial<SceneDetails>;
}
