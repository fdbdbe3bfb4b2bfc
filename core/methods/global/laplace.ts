/**
 * The Laplace law cut off at an interval: Algorithm 4.1 of Ziadi and Bencherif-Madani, rewritten about the centre,
 * because their exp(a / sigma) overflows on a box that is far from the origin.
 */

/** Twice the mass of the whole law that lies between the centre and a wall this far away. */
const sideMass = (distance: number, scale: number): number => -Math.expm1(-distance / scale);

export class TruncatedLaplace {
  readonly lower: number;
  readonly upper: number;
  private centre = 0;
  private scale = 1;
  private left = 0;
  private right = 0;

  /** The ends may be infinite, which gives the plain law. */
  constructor(lower: number, upper: number) {
    this.lower = lower;
    this.upper = upper;
  }

  place(centre: number, scale: number): this {
    this.centre = centre;
    this.scale = scale;
    this.left = sideMass(centre - this.lower, scale);
    this.right = sideMass(this.upper - centre, scale);
    return this;
  }

  /** The draw for a uniform number `share`. The clamp is against rounding only. */
  quantile(share: number): number {
    const w = share * (this.left + this.right) - this.left;
    const offset = w < 0 ? Math.log1p(w) : -Math.log1p(-w);
    return Math.min(Math.max(this.centre + this.scale * offset, this.lower), this.upper);
  }

  density(x: number): number {
    if (x < this.lower || x > this.upper) return 0;
    return Math.exp(-Math.abs(x - this.centre) / this.scale) / (this.scale * (this.left + this.right));
  }

  /** The shares of the plain law that fall below and above the interval. */
  get lost(): readonly [number, number] {
    return [(1 - this.left) / 2, (1 - this.right) / 2];
  }
}
