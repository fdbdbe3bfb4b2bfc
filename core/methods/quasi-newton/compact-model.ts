/** The compact form of Byrd, Nocedal and Schnabel, "Representations of quasi-Newton matrices". */
import { type Vector, zeros } from "../../linalg/vector.ts";
import { LimitedModel } from "./limited-model.ts";
import { SaddleSystem } from "./saddle-system.ts";

/**
 * B = theta (I - W N^-1 W'), where W is `columns`. On the free variables F alone, its inverse is
 * (I + W_F (N - W_F'W_F)^-1 W_F') / theta. W'W is kept in two parts, over the free and the held variables, so that an
 * iteration pays only for its new pair and for the variables that change sides.
 */
export class CompactModel extends LimitedModel {
  /** 1 for a variable that is frozen at a wall. */
  readonly held: Uint8Array;
  heldCount = 0;
  /** N, after `factorMiddle`. */
  readonly middle: SaddleSystem;
  /** N - W_F'W_F, after `factorReduced`. */
  readonly reduced: SaddleSystem;
  private readonly freeProducts: Vector;
  private readonly heldProducts: Vector;

  constructor(memory: number, size: number) {
    super(memory);
    this.held = new Uint8Array(size);
    this.middle = new SaddleSystem(2 * memory);
    this.reduced = new SaddleSystem(2 * memory);
    this.freeProducts = zeros(4 * memory * memory);
    this.heldProducts = zeros(4 * memory * memory);
  }

  override learn(s: Vector, y: Vector, sy: number, yy: number): void {
    const { freeProducts, heldProducts, held } = this;
    const stride = 2 * this.memory;
    if (this.pairs === this.memory) {
      freeProducts.copyWithin(0, 2 * stride + 2);
      heldProducts.copyWithin(0, 2 * stride + 2);
    }
    super.learn(s, y, sy, yy);
    this.multiply(freeProducts, 0, held.length - this.heldCount);
    this.multiply(heldProducts, 1, this.heldCount);
  }

  hold(variable: number, held: boolean): void {
    if (this.held[variable] === Number(held)) return;
    this.held[variable] = Number(held);
    this.heldCount += held ? 1 : -1;
    const { columns, freeProducts, heldProducts } = this;
    for (let a = 0; a < 2 * this.pairs; a++) {
      const entry = held ? columns[a][variable] : -columns[a][variable];
      for (let b = 0, at = 2 * this.memory * a; b <= a; b++, at++) {
        heldProducts[at] += entry * columns[b][variable];
        freeProducts[at] -= entry * columns[b][variable];
      }
    }
  }

  factorMiddle(): boolean {
    return this.factor(this.middle, 0);
  }

  factorReduced(): boolean {
    return this.factor(this.reduced, 1);
  }

  /** The products of the newest pair with every pair, over the `count` variables whose `held` is `side`. */
  private multiply(products: Vector, side: 0 | 1, count: number): void {
    const { columns, held } = this;
    const newest = 2 * this.pairs - 2;
    const stride = 2 * this.memory;
    const y = columns[newest];
    const s = columns[newest + 1];
    const size = count === 0 ? 0 : held.length;
    for (let b = 0, at = newest * stride; b <= newest; b += 2, at += 2) {
      const olderY = columns[b];
      const olderS = columns[b + 1];
      let yy = 0;
      let ys = 0;
      let sy = 0;
      let ss = 0;
      for (let i = 0; i < size; i++) {
        if (held[i] !== side) continue;
        yy += y[i] * olderY[i];
        ys += y[i] * olderS[i];
        sy += s[i] * olderY[i];
        ss += s[i] * olderS[i];
      }
      products[at] = yy;
      products[at + 1] = ys;
      products[at + stride] = sy;
      products[at + stride + 1] = ss;
    }
  }

  /** N less `share` of W_F'W_F. N has -theta s'y for each y, and the products of each s with itself and all older pairs. */
  private factor(system: SaddleSystem, share: 0 | 1): boolean {
    const { freeProducts, heldProducts } = this;
    const { entries, stride } = system;
    for (let a = 0; a < 2 * this.pairs; a++) {
      const isMove = a % 2 === 1;
      for (let b = 0, at = a * stride; b <= a; b++, at++) {
        entries[at] =
          isMove && b !== a - 1 ? heldProducts[at] + (1 - share) * freeProducts[at] : -share * freeProducts[at];
      }
      if (!isMove) entries[a * stride + a] -= this.theta * this.curvatures[a / 2];
    }
    return system.factor(2 * this.pairs);
  }
}
