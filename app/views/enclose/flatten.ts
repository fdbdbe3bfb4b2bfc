/** Points of any dimension and their cylinder as a picture in the plane. */
import type { EnclosePlan } from "../../../core/experiment/plan.ts";
import { zeros } from "../../../core/linalg/vector.ts";
import { type Cylinder, offsetFrom } from "../../../core/methods/cylinder/cylinder.ts";
import type { Window } from "../../../core/problems/preset.ts";
import { extentsOf, outlineOf, type Place } from "./surfaces.ts";

export interface Flat {
  readonly places: readonly Place[];
  /** An ellipse or a strip. */
  readonly cylinder: Cylinder | undefined;
}

/** What runs across a picture of k = 1: the first coordinate of z that varies, or -1 for the point's number. */
export const abscissaOf = ({ points }: EnclosePlan): number =>
  points[0].slice(0, -1).findIndex((entry, axis) => points.some((point) => point[axis] !== entry));

/** Outside the plane, the points slide along the axis into the cross-section, and two of its coordinates are kept. */
export function flatten(problem: EnclosePlan, cylinder: Cylinder | undefined): Flat {
  const { points, crossSection: k } = problem;
  if (points[0].length === 2) return { places: points, cylinder };
  const offsets = points.map((point) => (cylinder ? offsetFrom(cylinder, point) : point.slice(-k)));
  if (k === 1) {
    const across = abscissaOf(problem);
    return {
      places: offsets.map((offset, i) => [points[i][across] ?? i + 1, offset[0]]),
      cylinder: cylinder && { ...cylinder, axis: zeros(1), center: zeros(1) },
    };
  }
  return {
    places: offsets.map((offset) => [offset[0], offset[1]]),
    // The leading block of a triangular factor is the factor of the shadow.
    cylinder: cylinder && {
      ...cylinder,
      axis: zeros(0),
      center: zeros(2),
      radii: Float64Array.of(cylinder.radii[0], 0, cylinder.radii[k], cylinder.radii[k + 1]),
    },
  };
}

export function windowAround({ places, cylinder }: Flat): Window {
  const outline = cylinder ? outlineOf(cylinder, extentsOf(places)[0]) : [];
  const [[left, right], [bottom, top]] = extentsOf([...places, ...outline]).map(([low, high]) => {
    const room = 0.14 * (high - low) || Math.max(1, Math.abs(low));
    return [low - room, high + room];
  });
  return [left, right, bottom, top];
}
