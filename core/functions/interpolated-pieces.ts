/**
 * The quadratic program inside an interpolated function: over weights a in the simplex, maximise
 *
 *     sum a_i (<u_i, x> + w_i) - |sum a_i u_i|^2 / (2 K).
 *
 * The weights are not unique, but the slope sum a_i u_i is. The active set stays affinely independent, as in Goldfarb and
 * Idnani's dual method, so that a degenerate face needs no special case.
 */
import { addScaled, dot, norm, scale, shifted, type Vector, zeros } from "../linalg/vector.ts";

export interface Piece {
  readonly slope: Vector;
  readonly height: number;
}

/** Relative to the terms that were compared. Less than this is rounding. */
const ROUNDING = 4 * Number.EPSILON;
/** Relative to its length. A slope that sticks out of a face by less lies in it. */
const FLAT = 1e-13;
/** Each entry raises the value, so only rounding could use up this many for each piece. */
const MOST_ENTRIES = 20;

/** Pieces with affinely independent slopes and their weights, and the QR factors of the edges from the first. */
class Face {
  pieces: Piece[] = [];
  weights: number[] = [];
  /** An orthonormal basis of the directions along the face. */
  directions: Vector[] = [];
  private edges: number[][] = [];

  add(piece: Piece, weight: number): void {
    const outdone = this.pieces.length > 0 && norm(piece.slope) < norm(this.pieces[0].slope);
    if (this.pieces.length > 0 && !outdone) {
      const { along, rest } = this.split(piece);
      const length = norm(rest);
      this.edges.push([...along, length]);
      this.directions.push(scale(rest, 1 / (length || 1)));
    }
    this.pieces.push(piece);
    this.weights.push(weight);
    if (outdone) this.rebuild();
  }

  drop(place: number): void {
    this.pieces.splice(place, 1);
    this.weights.splice(place, 1);
    this.rebuild();
  }

  /** The piece's slope as an affine combination of the face's, and the part of it that is left over. */
  express(piece: Piece): { shares: number[]; rest: Vector } {
    const { along, rest } = this.split(piece);
    for (let k = along.length - 1; k >= 0; k--) {
      along[k] /= this.edges[k][k] || Infinity;
      for (let j = 0; j < k; j++) along[j] -= along[k] * this.edges[k][j];
    }
    return { shares: [along.reduce((left, share) => left - share, 1), ...along], rest };
  }

  slope(): Vector {
    const sum = zeros(this.pieces[0].slope.length);
    for (const [k, { slope }] of this.pieces.entries()) addScaled(sum, this.weights[k], slope);
    return sum;
  }

  /** The shortest slope goes first: edges from a long one would round away the differences between short ones. */
  private rebuild(): void {
    const members = this.pieces.map((piece, k) => ({ piece, weight: this.weights[k], length: norm(piece.slope) }));
    [this.pieces, this.weights, this.directions, this.edges] = [[], [], [], []];
    for (const { piece, weight } of members.sort((a, b) => a.length - b.length)) this.add(piece, weight);
  }

  private split({ slope }: Piece): { along: number[]; rest: Vector } {
    const rest = shifted(slope, -1, this.pieces[0].slope);
    const length = norm(rest);
    const along = this.directions.map(() => 0);
    for (let pass = 0; pass < 2; pass++) {
      for (const [k, direction] of this.directions.entries()) {
        const share = dot(direction, rest);
        along[k] += share;
        addScaled(rest, -share, direction);
      }
    }
    return { along, rest: norm(rest) > FLAT * length ? rest : rest.fill(0) };
  }
}

export const heightAt = ({ slope, height }: Piece, x: Vector): number => dot(slope, x) + height;

/** Shifts weight to `piece`, which stands `excess` above the face, until it is level. Pieces that run out of weight leave. */
function enter(face: Face, piece: Piece, excess: number, bend: number): void {
  let [weight, left] = [0, excess];
  while (face.pieces.length > 0) {
    const { shares, rest } = face.express(piece);
    const rate = dot(rest, rest) / bend;
    let [length, leaving] = [rate > 0 ? Math.max(0, left) / rate : Infinity, -1];
    for (const [k, share] of shares.entries())
      if (share > 0 && face.weights[k] / share < length) [length, leaving] = [face.weights[k] / share, k];
    for (const [k, share] of shares.entries()) face.weights[k] = Math.max(0, face.weights[k] - length * share);
    weight += length;
    left -= length * rate;
    if (leaving < 0) break;
    face.drop(leaving);
  }
  face.add(piece, face.pieces.length > 0 ? weight : 1);
}

/** The face of the maximising weights at x, where `bend` is K. */
export function faceAt(pieces: readonly Piece[], bend: number, x: Vector): Face {
  const face = new Face();
  let [first, highest] = [pieces[0], -Infinity];
  for (const piece of pieces) {
    const alone = heightAt(piece, x) - dot(piece.slope, piece.slope) / (2 * bend);
    if (alone > highest) [first, highest] = [piece, alone];
  }
  face.add(first, 1);
  for (let entries = 0; entries < MOST_ENTRIES * pieces.length; entries++) {
    const foot = shifted(x, -1 / bend, face.slope());
    const [base] = face.pieces;
    const level = heightAt(base, foot);
    let [entering, most] = [base, 0];
    for (const piece of pieces) {
      const excess = heightAt(piece, foot) - level;
      if (!(excess > most) || face.pieces.includes(piece)) continue;
      if (excess > ROUNDING * (Math.abs(piece.height) + Math.abs(base.height) + Math.abs(level)))
        [entering, most] = [piece, excess];
    }
    if (entering === base) break;
    enter(face, entering, most, bend);
  }
  return face;
}
