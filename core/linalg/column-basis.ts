import { stripFour, stripOne } from "./gram-schmidt.ts";
import { addScaled, dot, norm, scale, type Vector } from "./vector.ts";

/** Relative to a column's length. With less than this outside the span, it counts as dependent on the others. */
const INDEPENDENT = 1e-11;

/** A thin QR factorisation of independent columns, which come and go one at a time. */
export class ColumnBasis {
  /** The columns of Q. */
  readonly axes: Vector[] = [];
  /** The columns of R, each down to its diagonal. */
  private readonly triangle: number[][] = [];

  get size(): number {
    return this.axes.length;
  }

  /** Takes from v its part in the span, and gives that part along the axes. */
  strip(v: Vector): number[] {
    return this.finishStrip(
      v,
      dot(v, v),
      0,
      this.axes.map(() => 0),
    );
  }

  /** `before` was the squared length of v, until its parts along the first `done` axes were taken. */
  private finishStrip(v: Vector, before: number, done: number, parts: number[]): number[] {
    stripOne(this.axes, done, v, parts);
    // Gram-Schmidt loses orthogonality only through cancellation, and a second pass restores it.
    if (!(dot(v, v) > before / 4)) stripOne(this.axes, 0, v, parts);
    return parts;
  }

  /** Adds the column that `strip` split into `rest` and `parts`. It keeps both. */
  extend(rest: Vector, parts: number[]): void {
    const length = norm(rest);
    parts.push(length);
    this.axes.push(scale(rest, 1 / length));
    this.triangle.push(parts);
  }

  /** Adds a column, unless it depends on those that are there. */
  add(column: Vector, independent = INDEPENDENT): boolean {
    if (this.size === column.length) return false;
    const rest = column.slice();
    return this.extendIfLonger(rest, this.strip(rest), independent * norm(column));
  }

  /** Does what `add` would do with each column in turn, in about half the time. */
  addAll(count: number, columnAt: (index: number) => Vector): boolean[] {
    const added: boolean[] = [];
    while (added.length + 4 <= count) {
      const rests = [0, 1, 2, 3].map((k) => columnAt(added.length + k).slice());
      const squares = rests.map((rest) => dot(rest, rest));
      const parts = rests.map(() => this.axes.map(() => 0));
      const done = this.size;
      stripFour(this.axes, rests, parts);
      for (const [k, rest] of rests.entries()) {
        while (parts[k].length < this.size) parts[k].push(0);
        this.finishStrip(rest, squares[k], done, parts[k]);
        added.push(this.size < rest.length && this.extendIfLonger(rest, parts[k], INDEPENDENT * Math.sqrt(squares[k])));
      }
    }
    while (added.length < count) added.push(this.add(columnAt(added.length)));
    return added;
  }

  private extendIfLonger(rest: Vector, parts: number[], least: number): boolean {
    if (!(norm(rest) > least)) return false;
    this.extend(rest, parts);
    return true;
  }

  /** Earlier columns are left exactly as they were. */
  remove(index: number): void {
    const { axes, triangle } = this;
    triangle.splice(index, 1);
    for (let j = index; j < triangle.length; j++) {
      const length = Math.hypot(triangle[j][j], triangle[j][j + 1]);
      const cos = triangle[j][j] / length;
      const sin = triangle[j][j + 1] / length;
      for (let k = j; k < triangle.length; k++) {
        const column = triangle[k];
        const upper = column[j];
        column[j] = cos * upper + sin * column[j + 1];
        column[j + 1] = cos * column[j + 1] - sin * upper;
      }
      triangle[j].pop();
      const first = axes[j];
      const second = axes[j + 1];
      for (let i = 0; i < first.length; i++) {
        const kept = first[i];
        first[i] = cos * kept + sin * second[i];
        second[i] = cos * second[i] - sin * kept;
      }
    }
    axes.pop();
  }

  truncate(size: number): void {
    this.axes.length = size;
    this.triangle.length = size;
  }

  /** The weights on the columns that make the vector with these parts along the axes. */
  weights(parts: readonly number[]): number[] {
    const weights = parts.slice();
    for (let j = weights.length - 1; j >= 0; j--) {
      const column = this.triangle[j];
      const weight = weights[j] / column[j];
      weights[j] = weight;
      if (weight !== 0) for (let i = 0; i < j; i++) weights[i] -= weight * column[i];
    }
    return weights;
  }

  /** Moves x by the shortest step that raises its product with each column by the given amount. */
  raise(x: Vector, amounts: readonly number[]): void {
    const parts: number[] = [];
    for (const [j, column] of this.triangle.entries()) {
      let left = amounts[j];
      for (let i = 0; i < j; i++) left -= column[i] * parts[i];
      parts.push(left / column[j]);
      if (left !== 0) addScaled(x, parts[j], this.axes[j]);
    }
  }
}
