/** Steps without momentum that are known in closed form, for the last f - f* on smooth convex functions with L = R = 1. */

export interface Schedule {
  readonly steps: readonly number[];
  readonly worstCase: number;
}

interface Rated {
  readonly rate: number;
  readonly steps: readonly number[];
}

type Join = (a: number, b: number) => readonly [rate: number, step: number];

const joinBalanced: Join = (a, b) => {
  const root = Math.sqrt(a * a + 6 * a * b + b * b);
  return [(2 * a * b) / (a + b + root), 1 + (root - a - b) / (2 * a * b)];
};

const joinFinal: Join = (a, b) => {
  const root = Math.sqrt(a * a + 8 * a * b);
  return [(2 * a * b) / (a + 4 * b + root), 1 + (root - a) / (4 * a * b)];
};

/** The best way to put one long step between a head and a tail. Both lists hold every shorter length. */
function bestJoin(heads: readonly Rated[], tails: readonly Rated[], join: Join): Rated {
  const options = tails.map((_, i) => {
    const [head, tail] = [heads[i], tails[tails.length - 1 - i]];
    return { head, tail, joined: join(head.rate, tail.rate) };
  });
  const { head, tail, joined } = options.reduce((best, next) => (next.joined[0] < best.joined[0] ? next : best));
  return { rate: joined[0], steps: [...head.steps, joined[1], ...tail.steps] };
}

/** One for each length from 0 to `most`, by the composition rules of Grimmer, Shu and Wang, and of Zhang and Jiang. */
export function composedSchedules(most: number): Schedule[] {
  const [balanced, final]: Rated[][] = [[{ rate: 1, steps: [] }], [{ rate: 1, steps: [] }]];
  for (let length = 1; length <= most; length++) {
    final.push(bestJoin(balanced, final, joinFinal));
    balanced.push(bestJoin(balanced, balanced, joinBalanced));
  }
  return final.map(({ rate, steps }) => ({ steps, worstCase: rate / 2 }));
}

/** Where a constant step ends on the Huber function that is worst for it. */
export const onHuber = (step: number, count: number): number => 1 / (4 * count * step + 2);

/** The constant step that does as badly on a parabola as on its Huber function. No constant step has a lower worst case. */
export function bestConstantStep(count: number): number {
  let [low, high] = [1, 2];
  while (high - low > 4 * Number.EPSILON) {
    const middle = (low + high) / 2;
    if ((1 - middle) ** (2 * count) / 2 < onHuber(middle, count)) low = middle;
    else high = middle;
  }
  return low;
}
