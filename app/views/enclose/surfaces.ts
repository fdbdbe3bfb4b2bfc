/** A cylinder in two or three dimensions as wires, whose convex hull is the solid. */
import { range } from "d3";
import { type Cylinder, offsetFrom } from "../../../core/methods/cylinder/cylinder.ts";

export type Place = readonly number[];
export type Wire = readonly Place[];

const turns = (count: number): number[] => range(count + 1).map((i) => (2 * Math.PI * i) / count);
const CIRCLE: Wire = turns(96).map((angle) => [Math.cos(angle), Math.sin(angle)]);

/** The point at z whose offset is `radii` times `unit`, shrunk by `share`. */
export function placeOn(cylinder: Cylinder, z: Place, unit: Place, share = 1): Place {
  const k = unit.length;
  const onAxis = offsetFrom(cylinder, [...z, ...unit.map(() => 0)]);
  const reach = (a: number): number => unit.reduce((sum, entry, b) => sum + cylinder.radii[a * k + b] * entry, 0);
  return [...z, ...unit.map((_, a) => share * reach(a) - onAxis[a])];
}

export const ringAt = (cylinder: Cylinder, z: Place, share = 1): Wire =>
  CIRCLE.map((unit) => placeOn(cylinder, z, unit, share));

/** An ellipse, or the part of a strip between two values of z, as a closed line. */
export function outlineOf(cylinder: Cylinder, [left, right]: Place, share = 1): Wire {
  if (cylinder.center.length === 2) return ringAt(cylinder, [], share);
  return [left, right, right, left, left].map((z, i) => placeOn(cylinder, [z], [i % 4 < 2 ? 1 : -1], share));
}

function ellipsoidWires(cylinder: Cylinder): Wire[] {
  const meridians = turns(16)
    .slice(0, 8)
    .map((turn) => CIRCLE.map(([a, b]) => [a * Math.cos(turn), a * Math.sin(turn), b]));
  const parallels = range(-3, 4)
    .map((i) => (i * Math.PI) / 8)
    .map((tilt) => CIRCLE.map(([a, b]) => [a * Math.cos(tilt), b * Math.cos(tilt), Math.sin(tilt)]));
  return [...meridians, ...parallels].map((wire) => wire.map((unit) => placeOn(cylinder, [], unit)));
}

function tubeWires(cylinder: Cylinder, [low, high]: Place): Wire[] {
  const rings = range(7).map((i) => ringAt(cylinder, [low + (i * (high - low)) / 6]));
  return [...rings, ...range(0, 96, 12).map((i) => [rings[0][i], rings[6][i]])];
}

function slabWires(cylinder: Cylinder, [left, right]: Place, [near, far]: Place): Wire[] {
  const lines = range(5).flatMap((i) => [
    [left, right].map((a) => [a, near + (i * (far - near)) / 4]),
    [near, far].map((b) => [left + (i * (right - left)) / 4, b]),
  ]);
  return [-1, 1].flatMap((side) => lines.map((line) => line.map((z) => placeOn(cylinder, z, [side]))));
}

/** In space. `extents` are the ends of each coordinate, where a tube or a slab is cut off. */
export function wiresOf(cylinder: Cylinder, extents: readonly Place[]): Wire[] {
  const k = cylinder.center.length;
  if (k === 3) return ellipsoidWires(cylinder);
  return k === 2 ? tubeWires(cylinder, extents[0]) : slabWires(cylinder, extents[0], extents[1]);
}

/** The ends of each coordinate. */
export function extentsOf(places: readonly Place[]): Place[] {
  return places[0].map((_, axis) => [
    places.reduce((low, place) => Math.min(low, place[axis]), Infinity),
    places.reduce((high, place) => Math.max(high, place[axis]), -Infinity),
  ]);
}
