/** The kinds of set that the menu offers, each with an example to begin from. */
import type { SetSpec } from "../../core/sets/index.ts";

export const USUAL_BOX = { type: "box", lower: -5, upper: 5 } as const;
/** In more variables than this, an example that lists points or edges is too long to edit. */
const LISTABLE = 60;

interface Kind {
  readonly label: string;
  /** Undefined if the kind does not suit that many variables. */
  example(size: number): SetSpec | undefined;
}

const filled = <T>(size: number, entry: (i: number) => T): T[] => Array.from({ length: size }, (_, i) => entry(i));

/** The squarest matrix with that many entries, unless it would be a single row. */
function shapeOf(size: number): { rows: number; columns: number; radius: number } | undefined {
  for (let rows = Math.floor(Math.sqrt(size)); rows > 1; rows--)
    if (size % rows === 0) return { rows, columns: size / rows, radius: 1 };
  return undefined;
}

function matrixBall(type: "nuclear-ball" | "spectral-ball", size: number): SetSpec | undefined {
  const shape = shapeOf(size);
  return shape && { type, ...shape };
}

const square = (type: "birkhoff" | "spectraplex", size: number): SetSpec | undefined =>
  size > 1 && Number.isInteger(Math.sqrt(size)) ? { type, size: Math.sqrt(size) } : undefined;

const PENTAGON = [
  [-1.5, -1],
  [1, -1.5],
  [2, 0.5],
  [0.5, 2],
  [-1.5, 1],
];

const corners = (size: number): number[][] =>
  size === 2 ? PENTAGON : filled(size + 1, (j) => filled(size, (i) => (i === j - 1 ? 2 : -1)));

/** A row of nodes, each joined to the next two. */
const ladder = (size: number): number[][] =>
  filled(size, (j) => {
    const to = Math.floor((j + 1) / 2) + 2;
    return [to - 1 - (j % 2), to];
  });

export const KINDS = {
  box: { label: "A box", example: () => USUAL_BOX },
  "lp-ball": { label: "A ball", example: () => ({ type: "lp-ball", p: 2, radius: 1 }) },
  simplex: { label: "A simplex", example: () => ({ type: "simplex" }) },
  vertices: {
    label: "Hull of points",
    example: (size) => (size <= LISTABLE ? { type: "polytope", vertices: corners(size) } : undefined),
  },
  polytope: {
    label: "Inequalities",
    example: (size) => ({ type: "polytope", A: [filled(size, () => 1)], b: [1], lower: -1, upper: 1 }),
  },
  affine: {
    label: "Equations",
    example: (size) => (size > 1 ? { type: "affine", A: [filled(size, () => 1)], b: [1] } : undefined),
  },
  "half-space": {
    label: "A half-space",
    example: (size) => ({ type: "half-space", normal: filled(size, () => 1), offset: 1 }),
  },
  ray: { label: "A ray", example: (size) => ({ type: "ray", direction: filled(size, () => 1) }) },
  birkhoff: { label: "Birkhoff polytope", example: (size) => square("birkhoff", size) },
  spectraplex: { label: "Spectraplex", example: (size) => square("spectraplex", size) },
  "nuclear-ball": { label: "Nuclear ball", example: (size) => matrixBall("nuclear-ball", size) },
  "spectral-ball": { label: "Spectral ball", example: (size) => matrixBall("spectral-ball", size) },
  "flow-polytope": {
    label: "Flows in a network",
    example: (size) => (size > 2 && size <= LISTABLE ? { type: "flow-polytope", edges: ladder(size) } : undefined),
  },
  product: {
    label: "A product",
    example: (size) =>
      size > 1
        ? {
            type: "product",
            blocks: [
              { dimension: Math.ceil(size / 2), set: { type: "lp-ball", p: 2 } },
              { dimension: Math.floor(size / 2), set: { type: "box", lower: -1, upper: 1 } },
            ],
          }
        : undefined,
  },
  sparse: {
    label: "Few nonzeros",
    example: (size) => (size > 1 ? { type: "sparse", count: Math.ceil(size / 5) } : undefined),
  },
  "low-rank": {
    label: "Low rank",
    example(size) {
      const shape = shapeOf(size);
      return shape && { type: "low-rank", rows: shape.rows, columns: shape.columns, rank: 1 };
    },
  },
  union: {
    label: "A union",
    example: () => ({
      type: "union",
      sets: [
        { type: "box", lower: -2, upper: -0.5 },
        { type: "box", lower: 1, upper: 2 },
      ],
    }),
  },
  "factor-model": {
    label: "A factor model",
    example(size) {
      const side = Math.floor(Math.sqrt(size));
      if (side < 2 || size > LISTABLE || side * side + side !== size) return undefined;
      return {
        type: "factor-model",
        covariance: filled(side, (i) => filled(side, (j) => (i === j ? 1 : 0.5))),
        rank: 1,
      };
    },
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const kindOf = (set: SetSpec): KindName => (set.type === "polytope" && set.vertices ? "vertices" : set.type);

/** The set in another number of variables, where that has a plain meaning. Any other is kept, and its fault is shown. */
export function resizedSet(set: SetSpec, size: number): SetSpec {
  const side = <T>(ends: T | T[]): T | T[] =>
    Array.isArray(ends) ? filled(size, (i) => ends[Math.min(i, ends.length - 1)]) : ends;
  if (set.type === "box") return { type: "box", lower: side(set.lower), upper: side(set.upper) } as SetSpec;
  if (set.type === "lp-ball" && set.center) return { ...set, center: filled(size, (i) => set.center?.[i] ?? 0) };
  const padded = (entries: number[] | string) =>
    Array.isArray(entries) ? filled(size, (i) => entries[i] ?? 0) : entries;
  if (set.type === "half-space") return { ...set, normal: padded(set.normal) };
  if (set.type === "ray") return { ...set, direction: padded(set.direction) };
  return set;
}
