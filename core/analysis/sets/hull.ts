/** The strongly convex hull of discs in the plane: what lies in every disc of a given radius that holds them all. */
import { distance, dot, shifted, type Vector } from "../../linalg/vector.ts";
import type { Disc } from "./frank-wolfe-replay.ts";

const DIRECTIONS = 360;
/** Relative to the outer radius. It keeps a hull that is one whole disc from vanishing in rounding. */
const ROOM = 2e-6;

const directions = Array.from({ length: DIRECTIONS }, (_, i) => {
  const angle = (2 * Math.PI * i) / DIRECTIONS;
  return Float64Array.of(Math.cos(angle), Math.sin(angle));
});

function crossing(a: Disc, b: Disc): Vector[] {
  const apart = distance(a.centre, b.centre);
  const along = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
  const across = Math.sqrt(a.radius ** 2 - along ** 2);
  const [x, y] = shifted(b.centre, -1, a.centre).map((entry) => entry / apart);
  return across >= 0 ? [shifted(a.centre, 1, Float64Array.of(along * x - across * y, along * y + across * x))] : [];
}

const farthest = (points: readonly Vector[], way: Vector, sign: number): Vector =>
  points.reduce((best, point) => (sign * dot(point, way) > sign * dot(best, way) ? point : best));

/** The hull's outline, grown by `r`. With an infinite `outer` it is the convex hull. Empty if no such disc holds them. */
export function hullOutline(discs: readonly Disc[], outer: number, r: number): Vector[] {
  if (outer === Infinity)
    return directions.map((way) =>
      farthest(
        discs.map(({ centre, radius }) => shifted(centre, radius + r, way)),
        way,
        1,
      ),
    );
  const allowed = discs.map(({ centre, radius }) => ({ centre, radius: outer * (1 + ROOM) - radius + ROOM * r }));
  const holdsAll = (point: Vector): boolean =>
    allowed.every(({ centre, radius }) => distance(point, centre) <= radius * (1 + 1e-9));
  const corners = allowed.flatMap((a) => allowed.flatMap((b) => crossing(a, b))).filter(holdsAll);
  return directions.flatMap((way) => {
    const centres = [
      ...corners,
      ...allowed.map(({ centre, radius }) => shifted(centre, -radius, way)).filter(holdsAll),
    ];
    return centres.length > 0 ? [shifted(farthest(centres, way, -1), outer + r, way)] : [];
  });
}
