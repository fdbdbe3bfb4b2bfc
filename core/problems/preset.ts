import type { Curvature } from "../functions/function.ts";
import type { ImageFacts } from "../images/facts.ts";
import type { Vector } from "../linalg/vector.ts";
import type { Params, Values } from "../params.ts";
import type { ProblemSpec } from "./index.ts";
import type { MinimizeSpec } from "./minimize.ts";

/** The least value of a problem, and where it is reached. */
export interface Optimum {
  readonly value: number;
  /** Every global minimiser, or none if they are not known. */
  readonly points: readonly (readonly number[])[];
}

/** The part of the plane to draw, as [left, right, bottom, top]. */
export type Window = readonly [number, number, number, number];

/** The point that a preset made its data from, and how an answer measures up to it. */
export interface Truth {
  readonly point: readonly number[];
  scores(x: Vector): Record<string, number>;
}

/** A mass whose control is the unknown. */
export interface Steering {
  readonly time: number;
  /** Its first position and velocity. */
  readonly from: readonly [number, number];
  /** The rows that give the next position and velocity from the last and the control. */
  readonly step: readonly (readonly number[])[];
}

/** What a preset knows of its problem. It is dropped when the user overrides a field that it rests on. */
export interface Facts {
  readonly optimum?: Optimum;
  readonly curvature?: Curvature;
  readonly window?: Window;
  readonly truth?: Truth;
  readonly steering?: Steering;
  readonly image?: ImageFacts;
}

export interface Built<Spec extends ProblemSpec = MinimizeSpec> extends Facts {
  readonly problem: Spec;
  /** Where to begin when `problem` has no start. Methods that draw their own start ignore it. */
  readonly usualStart?: readonly number[];
  /** Other starts worth trying, such as those of the paper. */
  readonly starts?: readonly (readonly number[])[];
}

export interface SuggestedRun {
  readonly method: string;
  readonly label?: string;
  readonly params?: Record<string, unknown>;
  readonly stop?: { readonly iterations?: number; readonly tolerance?: number };
}

/** A named test problem or a seeded generator. */
export interface Preset<P extends Params = Params> {
  readonly id: string;
  /** The kind of problem that it builds, if that is not `minimize`. */
  readonly kind?: ProblemSpec["kind"];
  readonly name: string;
  /** The heading that it is listed under. */
  readonly group: string;
  /** A sentence or two on what it shows, and on anything in it that is not its source's own. */
  readonly note: string;
  /** Fields beside `preset` that shape the problem, such as `dimension` or `scale`. */
  readonly options: P;
  /** Fields that the page writes when the preset is picked, to keep it quick in a browser. */
  readonly suggested?: Readonly<Record<string, unknown>>;
  /** The runs that the page puts on it when it is picked. */
  readonly runs?: readonly SuggestedRun[];
  /** `constants` are the user's, for a preset whose facts depend on them. */
  build(options: Values<P>, constants: Readonly<Record<string, number>>): Built<ProblemSpec>;
}

export const definePreset = <P extends Params>(preset: Preset<P>): Preset => preset as unknown as Preset;
