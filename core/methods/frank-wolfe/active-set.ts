import { type Vector, zeros } from "../../linalg/vector.ts";

/** A point of the set, kept sparse: a vertex of a simplex has one entry, and a permutation one in each row. */
export interface Atom {
  /** Counts the atoms that have ever joined. One that leaves and comes back gets a new number. */
  readonly id: number;
  readonly places: Int32Array;
  readonly entries: Float64Array;
  readonly bucket: number;
  weight: number;
}

/** Two points whose coordinates all agree to this are one atom. */
const SAME = 1e-9;

export function productWith({ places, entries }: Atom, vector: Vector): number {
  let sum = 0;
  for (let i = 0; i < places.length; i++) sum += entries[i] * vector[places[i]];
  return sum;
}

/** out += t atom. */
export function addAtom(out: Vector, t: number, { places, entries }: Atom): Vector {
  for (let i = 0; i < places.length; i++) out[places[i]] += t * entries[i];
  return out;
}

/** A point as a convex combination of atoms, oldest first, whose weights are all above 0. */
export class ActiveSet {
  atoms: Atom[] = [];
  /** The atoms that have ever joined. */
  joined = 0;
  /** Uneven weights, by whose sum over its coordinates a point is looked up. Near points fall in the same or the next bucket. */
  private readonly probe: Vector;
  private readonly buckets = new Map<number, Atom[]>();
  private readonly scratch: Vector;

  constructor(start: Vector) {
    this.probe = zeros(start.length).map((_, i) => Math.sin(1 + i * i));
    this.scratch = zeros(start.length);
    this.give(start, 1);
  }

  /** The atom that is highest along the gradient, and the oldest of those that tie. */
  highest(gradient: Vector): Atom {
    let [found, most] = [this.atoms[0], -Infinity];
    for (const atom of this.atoms) {
      const height = productWith(atom, gradient);
      if (height <= most) continue;
      found = atom;
      most = height;
    }
    return found;
  }

  scaleWeights(factor: number): void {
    for (const atom of this.atoms) atom.weight *= factor;
  }

  /** Adds to the weight of a point, which joins if it is new. */
  give(point: Vector, weight: number): void {
    let key = 0;
    for (let i = 0; i < point.length; i++) key += this.probe[i] * point[i];
    const bucket = Math.floor(key / (2 * SAME * point.length));
    for (const near of [bucket, bucket - 1, bucket + 1]) {
      const known = this.buckets.get(near)?.find((atom) => this.isAt(atom, point));
      if (!known) continue;
      known.weight += weight;
      return;
    }
    const places: number[] = [];
    for (let i = 0; i < point.length; i++) if (point[i] !== 0) places.push(i);
    const atom = {
      id: this.joined++,
      places: new Int32Array(places),
      entries: new Float64Array(places.map((i) => point[i])),
      bucket,
      weight,
    };
    this.atoms.push(atom);
    this.buckets.set(bucket, [...(this.buckets.get(bucket) ?? []), atom]);
  }

  /** Removes the atoms that have no weight left, and says whether there were any. */
  prune(): boolean {
    if (this.atoms.every(({ weight }) => weight > 0)) return false;
    for (const { bucket } of this.atoms.filter(({ weight }) => !(weight > 0))) {
      const kept = this.buckets.get(bucket)?.filter(({ weight }) => weight > 0) ?? [];
      if (kept.length > 0) this.buckets.set(bucket, kept);
      else this.buckets.delete(bucket);
    }
    this.atoms = this.atoms.filter(({ weight }) => weight > 0);
    this.scaleWeights(1 / this.atoms.reduce((sum, { weight }) => sum + weight, 0));
    return true;
  }

  /** Overwrites `out` with the point that the weights make. */
  mix(out: Vector): Vector {
    out.fill(0);
    for (const atom of this.atoms) addAtom(out, atom.weight, atom);
    return out;
  }

  /** An atom as a new, full vector. */
  pointOf(atom: Atom): Vector {
    return addAtom(zeros(this.probe.length), 1, atom);
  }

  private isAt(atom: Atom, point: Vector): boolean {
    this.scratch.set(point);
    return addAtom(this.scratch, -1, atom).every((difference) => Math.abs(difference) <= SAME);
  }
}
