/** The plane through which a problem in many variables is drawn. */
import { addScaled, combine, dot, norm, scale, type Vector, zeros } from "../linalg/vector.ts";
import { seededRandom } from "../random.ts";

/** The point (a, b) of the picture is origin + a across + b up. The two directions are orthonormal. */
export interface Plane {
  readonly origin: Vector;
  readonly across: Vector;
  readonly up: Vector;
}

/** The plane of coordinates i and j (from 0) through a point. In one variable, `up` is zero. */
export function coordinatePlane(through: ArrayLike<number>, i: number, j: number): Plane {
  const plane = { origin: new Float64Array(through), across: zeros(through.length), up: zeros(through.length) };
  plane.origin[i] = plane.origin[j] = 0;
  plane.across[i] = plane.up[j] = 1;
  return plane;
}

/** The picture's coordinates of the point of the plane that is nearest to x, which begins at `offset`. */
export function projectOn({ origin, across, up }: Plane, x: ArrayLike<number>, offset = 0): [number, number] {
  let [a, b] = [0, 0];
  for (let i = 0; i < origin.length; i++) {
    const entry = x[offset + i] - origin[i];
    if (across[i] !== 0) a += entry * across[i];
    if (up[i] !== 0) b += entry * up[i];
  }
  return [a, b];
}

export function liftFrom(
  { origin, across, up }: Plane,
  a: number,
  b: number,
  out: Vector = zeros(origin.length),
): Vector {
  return addScaled(combine(out, a, across, b, up), 1, origin);
}

/** Enough for a picture: a direction that is still wrong after these has a rival of nearly the same weight. */
const POWER_STEPS = 40;

/** The plane through the last point along which the points spread most. */
export function principalPlane(points: readonly Vector[]): Plane {
  const origin = points[points.length - 1];
  const offsets = points.map((point) => combine(zeros(origin.length), 1, point, -1, origin));
  const random = seededRandom(1);
  function leading(apart?: Vector): Vector {
    const unit = (v: Vector): Vector => {
      for (let pass = 0; apart && pass < 2; pass++) addScaled(v, -dot(v, apart), apart);
      return scale(v, 1 / norm(v));
    };
    let direction = unit(zeros(origin.length).map(random.normal));
    for (let step = 0; step < POWER_STEPS; step++) {
      const next = unit(
        offsets.reduce((sum, offset) => addScaled(sum, dot(offset, direction), offset), zeros(origin.length)),
      );
      if (!next.every(Number.isFinite)) break;
      direction = next;
    }
    return dot(direction, offsets[0]) > 0 ? scale(direction, -1) : direction;
  }
  const across = leading();
  return { origin, across, up: leading(across) };
}
