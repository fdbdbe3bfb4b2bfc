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
  | (Styled & { readonly type: "path"; readonly points: readonly Vector[]; readonly dashed?: boolean })
  | (Styled & { readonly type: "polygon"; readonly points: readonly Vector[]; readonly dashed?: boolean })
  | (Styled & {
      readonly type: "cloud";
      readonly points: readonly Vector[];
      /** Where each point glides in from, as its step plays. */
      readonly from?: readonly Vector[];
      readonly hollow?: boolean;
    })
  /** Discs whose areas are weights that add up to 1. */
  | (Styled & { readonly type: "atoms"; readonly points: readonly Vector[]; readonly weights: readonly number[] })
  /** The points centre + sum of u_i axes[i], with |u| at most 1. A picture draws its shadow. */
  | (Styled & { readonly type: "ellipse"; readonly centre: Vector; readonly axes: readonly Vector[] });

type Options<T extends Mark["type"], Own extends string> = Omit<Extract<Mark, { type: T }>, "type" | Own>;

// Methods work in place, so each mark copies its points.
const copies = (points: readonly Vector[]): Vector[] => points.map((each) => each.slice());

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
  points: copies(points),
  ...options,
});

export const polygon = (points: readonly Vector[], options?: Options<"polygon", "points">): Mark => ({
  type: "polygon",
  points: copies(points),
  ...options,
});

export const cloud = (points: readonly Vector[], options?: Options<"cloud", "points">): Mark => ({
  type: "cloud",
  points: copies(points),
  ...options,
  from: options?.from && copies(options.from),
});

export const atoms = (points: readonly Vector[], weights: readonly number[]): Mark => ({
  type: "atoms",
  points: copies(points),
  weights,
});

export const ellipse = (
  centre: Vector,
  axes: readonly Vector[],
  options?: Options<"ellipse", "centre" | "axes">,
): Mark => ({ type: "ellipse", centre: centre.slice(), axes: copies(axes), ...options });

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
