/** What a step of the filled-function method tells its own views. Every list is bounded, and nothing in it changes later. */
import type { Vector } from "../../linalg/vector.ts";
import type { Height } from "./height.ts";
import type { Direction } from "./route.ts";

/** `settle` is the arrival at a minimiser; `flood` and `morph` are the two halves of the phase `fill`. */
export type Stage = "start" | "descend" | "settle" | "flood" | "morph" | "walk" | "rescue";

export interface Walk {
  readonly direction: Direction;
  /** From the centre to where the walk stands, the step into a pit included. */
  readonly corners: readonly Vector[];
  readonly steps: number;
  readonly outcome: "going" | "failed" | "escaped";
}

export interface Minimiser extends Height {
  /** Counts from 1. */
  readonly number: number;
  readonly x: Vector;
  /** How the run got away from it, once it has. */
  readonly escape?: Walk | "rescue";
}

/** Samples along the whole route of a walk, from the wall behind the centre (at negative steps) to the corner. */
export interface Profile {
  readonly direction: Direction;
  /** The point at step 0. */
  readonly through: Vector;
  readonly samples: readonly (Height & { readonly step: number; readonly squaredDistance: number })[];
  /** The steps at which the route turns along a wall. */
  readonly turns: readonly number[];
}

export interface Filling {
  readonly stage: Stage;
  /** The moving point, with its height, and where it stood a tick ago. */
  readonly walker: Vector;
  readonly height: Height;
  readonly from: Vector;
  /** The steps that the current walk had taken a tick ago. */
  readonly stepsBefore: number;
  /** The cap u of F: f at the start, or at the first feasible minimiser if the start is infeasible. */
  readonly ceiling: number;
  /** The latest minimisers, oldest first. */
  readonly minimisers: readonly Minimiser[];
  /** The minimiser that Psi is centred on, whose height is the water level, and the one before it. */
  readonly centre: Minimiser | undefined;
  readonly previous: Minimiser | undefined;
  /** The latest walks from this centre, the current one last. */
  readonly walks: readonly Walk[];
  /** Along the current walk, or the next. Undefined in a box of one point. */
  readonly profile: Profile | undefined;
}

declare module "../scene.ts" {
  interface SceneDetails {
    filling: Filling;
  }
}
