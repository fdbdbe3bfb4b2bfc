/**
 * The one model under every analysis. Unknown vectors are combinations of basis vectors, and unknown function values of
 * basis values. Whatever is said of them is then linear in the Gram matrix of the basis and in those values.
 */
import type { Arithmetic } from "./arithmetic.ts";

/** The coefficients that are not zero, by their place in the basis. */
export type Row<T = number> = ReadonlyMap<number, T>;

/** A sum of weighted inner products of basis vectors, weighted basis values and a constant. */
export interface Form<T = number> {
  /** By `pairKey`: the whole weight of <e_i, e_j>, which a symmetric matrix splits between two entries. */
  readonly products: Row<T>;
  readonly values: Row<T>;
  readonly constant: T;
}

const PAIR_STRIDE = 2 ** 15;

export const pairKey = (i: number, j: number): number => Math.min(i, j) * PAIR_STRIDE + Math.max(i, j);

/** The lower place first. */
export const pairOf = (key: number): [number, number] => [Math.floor(key / PAIR_STRIDE), key % PAIR_STRIDE];

const NONE: Row<never> = new Map<number, never>();

/** A weight may be given as a double wherever it is exactly one. */
type Weighted<T, Item> = readonly [weight: T | number, item: Item];

export class Algebra<T = number> {
  readonly numbers: Arithmetic<T>;
  readonly zero: Row<T> = NONE;

  constructor(numbers: Arithmetic<T>) {
    this.numbers = numbers;
  }

  /** Basis vector or basis value number `place`, from 0. */
  unit(place: number): Row<T> {
    return new Map([[place, this.numbers.of(1)]]);
  }

  combine(...terms: readonly Weighted<T, Row<T>>[]): Row<T> {
    const sum = new Map<number, T>();
    for (const [weight, row] of terms) this.accumulate(sum, this.read(weight), row);
    return sum;
  }

  minus(a: Row<T>, b: Row<T>): Row<T> {
    return this.combine([1, a], [-1, b]);
  }

  /** <a, b>. */
  inner(a: Row<T>, b: Row<T>): Form<T> {
    const { add, multiply, of } = this.numbers;
    const products = new Map<number, T>();
    for (const [i, p] of a) {
      for (const [j, q] of b) {
        const [key, product] = [pairKey(i, j), multiply(p, q)];
        const earlier = products.get(key);
        products.set(key, earlier === undefined ? product : add(earlier, product));
      }
    }
    return { products, values: NONE, constant: of(0) };
  }

  /** |a|^2. */
  square(a: Row<T>): Form<T> {
    return this.inner(a, a);
  }

  /** A function value, given as a row over the basis values. */
  value(row: Row<T>): Form<T> {
    return { products: NONE, values: row, constant: this.numbers.of(0) };
  }

  constant(value: T | number): Form<T> {
    return { products: NONE, values: NONE, constant: this.read(value) };
  }

  sum(terms: Iterable<Weighted<T, Form<T>>>): Form<T> {
    const { add, multiply, of } = this.numbers;
    const total = { products: new Map<number, T>(), values: new Map<number, T>(), constant: of(0) };
    for (const [given, { products, values, constant }] of terms) {
      const weight = this.read(given);
      this.accumulate(total.products, weight, products);
      this.accumulate(total.values, weight, values);
      total.constant = add(total.constant, multiply(weight, constant));
    }
    return total;
  }

  /** The symmetric M for which the form's products are <M, Gram matrix>. */
  matrixOf({ products }: Form<T>, size: number): T[][] {
    const { multiply, of } = this.numbers;
    const matrix = Array.from({ length: size }, () => new Array<T>(size).fill(of(0)));
    for (const [key, weight] of products) {
      const [i, j] = pairOf(key);
      matrix[i][j] = matrix[j][i] = i === j ? weight : multiply(of(0.5), weight);
    }
    return matrix;
  }

  /** All the coefficients of a row, zeros too. */
  entriesOf(row: Row<T>, size: number): T[] {
    return Array.from({ length: size }, (_, i) => row.get(i) ?? this.numbers.of(0));
  }

  private read(weight: T | number): T {
    return typeof weight === "number" ? this.numbers.of(weight) : weight;
  }

  private accumulate(sum: Map<number, T>, weight: T, row: Row<T>): void {
    const { add, multiply, sign } = this.numbers;
    if (sign(weight) === 0) return;
    for (const [place, entry] of row) {
      const earlier = sum.get(place);
      const total = earlier === undefined ? multiply(weight, entry) : add(earlier, multiply(weight, entry));
      if (sign(total) === 0) sum.delete(place);
      else sum.set(place, total);
    }
  }
}
