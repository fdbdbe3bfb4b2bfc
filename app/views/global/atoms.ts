/** A point of the Lennard-Jones problem as atoms in space. */
import { mean, range } from "d3";
import { distance } from "../../../core/linalg/vector.ts";
import type { Angles } from "./use-turning.ts";

/** Across, up, and towards the eye. */
export type Atom = readonly [number, number, number];

/** The distance at which a pair's energy is least. */
export const REST_LENGTH = 2 ** (1 / 6);
/** In a packed cluster the second neighbours are sqrt(2) rest lengths apart, so this parts them from the first. */
const LONGEST_BOND = 1.2 * REST_LENGTH;

/** The atoms about their centre, as seen from these angles. */
export function atomsOf(x: ArrayLike<number>, { turn, tilt }: Angles): Atom[] {
  const firsts = range(0, x.length, 3);
  const centre = [0, 1, 2].map((axis) => mean(firsts, (first) => x[first + axis]) ?? 0);
  const [round, over] = [turn, tilt].map((degrees) => (degrees * Math.PI) / 180);
  return firsts.map((first) => {
    const [a, b, c] = centre.map((middle, axis) => x[first + axis] - middle);
    const near = c * Math.cos(round) - a * Math.sin(round);
    return [
      a * Math.cos(round) + c * Math.sin(round),
      b * Math.cos(over) - near * Math.sin(over),
      b * Math.sin(over) + near * Math.cos(over),
    ];
  });
}

export const bondsOf = (atoms: readonly Atom[]): [Atom, Atom][] =>
  atoms.flatMap((one, i) =>
    atoms.slice(0, i).flatMap((other): [Atom, Atom][] => (distance(one, other) < LONGEST_BOND ? [[one, other]] : [])),
  );
