import { addScaled, dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { Model } from "./model.ts";

/** The inverse of B as a full matrix. The first pair sets its scale (Nocedal and Wright, equation 6.20). */
export class DenseModel implements Model {
  pairs = 0;
  private readonly rows: Vector[];
  private readonly image: Vector;

  constructor(size: number) {
    this.rows = Array.from({ length: size }, () => zeros(size));
    this.image = zeros(size);
  }

  learn(s: Vector, y: Vector, sy: number, yy: number): void {
    const { rows, image } = this;
    if (this.pairs++ === 0) for (const [i, row] of rows.entries()) row.fill(0)[i] = sy / yy;
    for (let i = 0; i < rows.length; i++) image[i] = dot(rows[i], y) / sy;
    const weight = (1 + dot(y, image)) / sy;
    for (let i = 0; i < rows.length; i++) addScaled(addScaled(rows[i], weight * s[i] - image[i], s), -s[i], image);
  }

  forget(): void {
    this.pairs = 0;
  }

  newtonStep(gradient: Vector, out: Vector): void {
    for (let i = 0; i < out.length; i++) out[i] = this.pairs > 0 ? -dot(this.rows[i], gradient) : -gradient[i];
  }
}
