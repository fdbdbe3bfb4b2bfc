/** The gradient, the direction, and the cone that the lemmas keep the direction in. */
import { combine, dot, norm, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import { arrow, type Mark, polygon } from "../scene.ts";

const ARC_POINTS = 24;

/** The directions of ratio at most `widest`, in the plane of g and d. */
function cone(x: Vector, g: Vector, d: Vector, length: number, widest: number): Mark[] {
  const aside = x.length === 2 ? Float64Array.of(-g[1], g[0]) : shifted(d, -dot(d, g) / dot(g, g), g);
  if (!(widest > 1 && norm(aside) > 1e-9 * norm(g))) return [];
  const opening = Math.acos(1 / Math.sqrt(widest));
  const arc = Array.from({ length: ARC_POINTS + 1 }, (_, i) => {
    const angle = opening * ((2 * i) / ARC_POINTS - 1);
    return shifted(
      x,
      length,
      combine(zeros(x.length), -Math.cos(angle) / norm(g), g, Math.sin(angle) / norm(aside), aside),
    );
  });
  return [polygon([x, ...arc], { tone: "muted", dashed: true })];
}

/** Only their angles matter, so both arrows are drawn `length` long. */
export function headingMarks(x: Vector, g: Vector, d: Vector, length: number, widest: number | undefined): Mark[] {
  if (!(length > 0 && norm(g) > 0)) return [];
  return [
    ...(widest ? cone(x, g, d, length, widest) : []),
    arrow(x, shifted(x, -length / norm(g), g), { tone: "gradient", label: "−g" }),
    arrow(x, shifted(x, -length / norm(d), d), { label: "−d" }),
  ];
}
