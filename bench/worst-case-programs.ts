/**
 * The tight performance-estimation programs of Taylor, Hendrickx and Glineur for f(x_N) - f*, with L = R = 1, written plainly.
 * The lab's own are scaled, and have a margin.
 */
import { type Program, ProgramBuilder } from "../core/sdp/program.ts";

/** Each iterate in the basis x_0 - x*, g_0, ..., g_N. The fast method ends on its main sequence. */
function iterates(fast: boolean, horizon: number): number[][] {
  const points = [Array.from({ length: horizon + 2 }, (_, at): number => (at === 0 ? 1 : 0))];
  for (let k = 0, t = 1, before = points[0]; k < horizon; k++) {
    const stepped = points[k].map((weight, at) => (at === k + 1 ? weight - 1 : weight));
    const next = (1 + Math.sqrt(1 + 4 * t * t)) / 2;
    const momentum = fast && k < horizon - 1 ? (t - 1) / next : 0;
    points.push(stepped.map((weight, at) => weight + momentum * (weight - before[at])));
    [t, before] = [next, stepped];
  }
  return points;
}

/** The variables are the upper triangle of the basis's Gram matrix, and then the values. `value` is the optimum's closed form. */
export function worstCaseProgram(fast: boolean, horizon: number): { program: Program; value: number } {
  const builder = new ProgramBuilder();
  const size = horizon + 2;
  const [gram, block] = [builder.symmetric(size), builder.matrix(size)];
  for (let i = 0; i < size; i++) for (let j = i; j < size; j++) block.add(gram[i][j], i, j, 1);
  const points = iterates(fast, horizon);
  const values = points.map((_, k) => builder.variable(k === horizon ? -1 : 0));
  const minimiser = points.push(new Array<number>(size).fill(0)) - 1;
  for (const i of points.keys()) {
    for (const j of points.keys()) {
      if (i === j) continue;
      const terms: [number, number][] = [];
      if (i < minimiser) terms.push([values[i], 1], [gram[i + 1][i + 1], -0.5]);
      if (j < minimiser) {
        terms.push([values[j], -1], [gram[j + 1][j + 1], -0.5]);
        if (i < minimiser) terms.push([gram[i + 1][j + 1], 1]);
        for (let at = 0; at < size; at++) terms.push([gram[j + 1][at], points[j][at] - points[i][at]]);
      }
      builder.atLeastZero(terms);
    }
  }
  builder.atLeastZero([[gram[0][0], -1]], 1);
  const travelled = points[horizon].slice(1).reduce((sum, weight) => sum - weight, 0);
  return { program: builder.build(), value: -1 / (4 * travelled + 2) };
}
