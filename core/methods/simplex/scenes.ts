/** What each move of the simplex shows. */
import type { Vector } from "../../linalg/vector.ts";
import { arrow, type Mark, path, point, polygon, type Scene } from "../scene.ts";
import type { Simplex, Vertex } from "./simplex.ts";

/** With more vertices than this, all the edges would be a thicket. */
const MOST_WIRED = 6;

export const cornersOf = ({ vertices }: Simplex): Vector[] => vertices.map(({ x }) => x.slice());

function outline(corners: readonly Vector[], style: { dashed?: boolean; tone?: "muted" } = {}): Mark[] {
  const diagonals = corners.flatMap((from, i) =>
    corners.length > MOST_WIRED
      ? []
      : corners.slice(i + 2, i === 0 ? -1 : undefined).map((to) => path([from, to], style)),
  );
  return [polygon(corners, style), ...diagonals];
}

const numbersOf = ({ best, worst, size }: Simplex): Scene["numbers"] => ({
  "x_{\\text{best}}": best.x,
  "f_{\\text{best}}": best.value,
  "f_{\\text{worst}}": worst.value,
  "\\text{size}": size,
});

export const simplexScene = (simplex: Simplex): Scene => ({
  marks: outline(cornersOf(simplex)),
  numbers: numbersOf(simplex),
});

export function mirrorScene(simplex: Simplex, mirrored: Vertex): Scene {
  const { worst, centre } = simplex;
  return {
    marks: [
      ...outline(cornersOf(simplex)),
      path([worst.x, centre, mirrored.x], { dashed: true, tone: "ink" }),
      point(worst.x, { label: "worst", tone: "bad" }),
      point(mirrored.x, { label: "mirror image", tone: "ink", hollow: true }),
    ],
    numbers: { ...numbersOf(simplex), c: centre, "f(r)": mirrored.value },
  };
}

/** `before` has the corners as they were, worst last. `taken` replaced the worst; without it they all moved. */
export function moveScene(simplex: Simplex, before: readonly Vector[], label: string, taken?: Vertex): Scene {
  const worst = before[before.length - 1];
  return {
    marks: [
      ...outline(before, { dashed: true, tone: "muted" }),
      ...outline(cornersOf(simplex)),
      taken ? arrow(worst, taken.x, { label, tone: "ink" }) : point(before[0], { label, tone: "ink" }),
    ],
    numbers: numbersOf(simplex),
  };
}
