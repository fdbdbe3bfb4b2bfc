/** What projective splitting shows. With one variable, the pairs (z, w) are a plane, and that is drawn too. */
import { type Vector, zeros } from "../../linalg/vector.ts";
import { proximalFor } from "../../splitting/term.ts";
import { arrow, point, type Scene } from "../scene.ts";
import type { Half, Halves } from "./halves.ts";
import type { Separator } from "./separator.ts";

/** The line u z + v w = level. Solutions lie where the left side is less. */
export interface Fence {
  readonly u: number;
  readonly v: number;
  readonly level: number;
}

declare module "../scene.ts" {
  interface SceneDetails {
    pairPlane: { readonly marks: NonNullable<Scene["marks"]>; readonly fence?: Fence };
  }
}

declare module "../run.ts" {
  interface RunDetails {
    /** The pairs at which each term's condition holds, as z and w by turns. They cross at the solutions. */
    graphs: readonly [Vector, Vector];
  }
}

export interface Pairs {
  pair: Vector;
  before: Vector;
  readonly ahead: Vector;
  readonly separator: Separator;
}

const SAMPLES = 1200;

function slopeOfMap({ G }: Halves): number {
  const image = zeros(1);
  G.apply(Float64Array.of(1), image);
  return image[0];
}

/** As c runs along the line, prox(c) and c - prox(c) run along the graph of the subdifferential. */
function graphOf(half: Half, across: number, up: number): Vector {
  const [graph, c, p, slope] = [zeros(2 * SAMPLES), zeros(1), zeros(1), zeros(1)];
  const prox = half.plus ? proximalFor(half.plus) : half.proximal();
  for (let i = 0; i < SAMPLES; i++) {
    c[0] = Math.sinh(12 * (i / (SAMPLES - 1) - 0.5));
    prox(1, c, p);
    if (half.plus) half.objective?.gradient(p, slope);
    graph.set([across * p[0], up * (c[0] - p[0] + slope[0])], 2 * i);
  }
  return graph;
}

export function graphsOf(halves: Halves): [Vector, Vector] {
  const G = slopeOfMap(halves);
  return [graphOf(halves.g, 1, -1 / G), graphOf(halves.f, 1 / G, 1)];
}

type Phase = "extrapolate" | "first" | "second" | "separate" | "project";

function inPlane(name: Phase, { pair, ahead, separator }: Pairs, G: number): Scene["details"] {
  const { first, second, normal, phi } = separator;
  const from = point(ahead, { hollow: true });
  if (name === "extrapolate") return { pairPlane: { marks: [arrow(pair, ahead, { tone: "muted" }), from] } };
  const found = [
    [Float64Array.of(first.point[0], -first.slope[0] / G), "(x, −b)"],
    [Float64Array.of(second.point[0] / G, second.slope[0]), "(y, a)"],
  ] as const;
  const shown = found.slice(0, name === "first" ? 1 : 2).map(([at, label]) => point(at, { label, tone: "ink" }));
  if (name === "first" || name === "second")
    return { pairPlane: { marks: [from, arrow(ahead, found[shown.length - 1][0], { tone: "ink" }), ...shown] } };
  const fence = { u: normal[0], v: normal[1], level: normal[0] * ahead[0] + normal[1] * ahead[1] - phi };
  return { pairPlane: { marks: [from, ...shown, ...(name === "project" ? [arrow(ahead, pair)] : [])], fence } };
}

export function sceneOf(name: Phase, pairs: Pairs, halves: Halves): Scene {
  const { first, second, phi, residual } = pairs.separator;
  const { size } = halves.g;
  const [z, from] = [pairs.pair.subarray(0, size), pairs.ahead.subarray(0, size)];
  const x = point(first.point, { label: "x", tone: "ink" });
  const y = halves.f.size === size ? [point(second.point, { label: "y", tone: "ink" })] : [];
  const scenes: Record<Phase, () => Scene> = {
    extrapolate: () => ({ marks: [arrow(z, from, { tone: "muted" })], numbers: { "\\bar z": from } }),
    first: () => ({
      marks: [arrow(from, first.point, { tone: "ink" }), x],
      numbers: { x: first.point, b: first.slope },
    }),
    second: () => ({ marks: [x, ...y], numbers: { y: second.point, a: second.slope } }),
    separate: () => ({ marks: [x, ...y], numbers: { "\\varphi": phi, "\\max(|u|, |v|)": residual } }),
    project: () => ({ marks: [arrow(from, z)], numbers: { z, w: pairs.pair.subarray(size), y: second.point } }),
  };
  return { ...scenes[name](), details: pairs.pair.length === 2 ? inPlane(name, pairs, slopeOfMap(halves)) : undefined };
}
