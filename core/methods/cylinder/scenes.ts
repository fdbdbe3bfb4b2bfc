import type { Vector } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import type { Scene } from "../scene.ts";
import { areaAt, type Cylinder, cylinderOf } from "./cylinder.ts";
import type { Design, StepType } from "./design.ts";
import type { Edge } from "./edge.ts";

/** What the pictures need of one step. */
export interface Enclosure {
  readonly cylinder: Cylinder;
  readonly weights: Vector;
  /** Each point's variance over k. At the optimum none is above 1. */
  readonly variances: Vector;
  readonly epsilon: number;
  readonly deferred: readonly number[];
  /** Weights up to this count as none. */
  readonly floor: number;
  readonly choice?: Choice;
}

/** The step in hand, or the one just taken. */
export interface Choice {
  point: number;
  type: StepType;
  /** For a step that moves weight: its edge, and how far along it the step goes. */
  edge?: Edge;
  step: number;
}

declare module "../scene.ts" {
  interface SceneDetails {
    readonly enclosure: Enclosure;
  }
}

declare module "../run.ts" {
  interface RunDetails {
    readonly enclosure: Enclosure;
  }
}

export function enclosureOf(design: Design, u: Vector, choice?: Choice): Enclosure {
  const { mass, crossSection, epsilon } = design;
  return {
    cylinder: cylinderOf(design),
    weights: u.slice(),
    variances: design.moments.variance.map((variance) => (Math.max(0, variance) * mass) / crossSection),
    epsilon,
    deferred: design.deferred.slice(),
    floor: design.floor / mass,
    choice: choice && { ...choice, edge: choice.edge && { ...choice.edge } },
  };
}

const DONE: Readonly<Record<StepType, string>> = {
  add: "lay outside and had no weight. It is added, and the cylinder leans towards it.",
  increase: "lay outside the dual ellipsoid, so its weight increases.",
  decrease: "lay inside the dual ellipsoid, so its weight decreases: an away step.",
  drop: "lay so far inside that it loses all its weight: a drop.",
  defer: "alone fixes a direction of the axis. It loses its weight, but the axis stays pinned to it.",
  exchange: "takes over from a deferred point. No weight moves, and the axis swings to pass through it.",
};

export function sceneOf(design: Design, u: Vector, choice?: Choice, taken = false): Scene {
  const { value, gap, epsilon, crossSection, support } = design;
  const numbers = {
    "\\ln\\det K": value,
    "\\varepsilon": epsilon,
    "\\text{area}": areaAt(value + gap, crossSection),
    "\\text{points with weight}": support,
    ...(choice?.edge && { "\\lambda": choice.step }),
  };
  const name = choice && `Point ${numeral(choice.point + 1, 7)}`;
  return {
    numbers,
    words: taken && choice ? `${name} ${DONE[choice.type]}` : undefined,
    details: { enclosure: enclosureOf(design, u, choice) },
  };
}
