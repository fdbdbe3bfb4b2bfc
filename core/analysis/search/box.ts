/** Boxes of numbers, for a search to split. */

export interface Box {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export const centreOf = ({ lower, upper }: Box): number[] => lower.map((low, i) => (low + upper[i]) / 2);

export function cutAt({ lower, upper }: Box, side: number, at: number): [Box, Box] {
  return [
    { lower, upper: upper.with(side, at) },
    { lower: lower.with(side, at), upper },
  ];
}

/** Halves the longest side. */
export function halved(box: Box): [Box, Box] {
  const lengths = box.lower.map((low, i) => box.upper[i] - low);
  const side = lengths.indexOf(Math.max(...lengths));
  return cutAt(box, side, centreOf(box)[side]);
}

/** In corner number c, side i is at its upper end if bit i of c is set. */
export const cornersOf = ({ lower, upper }: Box): number[][] =>
  Array.from({ length: 2 ** lower.length }, (_, corner) => lower.map((low, i) => ((corner >> i) & 1 ? upper[i] : low)));
