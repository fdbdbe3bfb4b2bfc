import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { ColumnBasis } from "./column-basis.ts";
import { dot, shifted, zeros } from "./vector.ts";

function columnsOf(count: number, length: number) {
  const { normal } = seededRandom(count);
  const columns = Array.from({ length: count }, () => zeros(length).map(normal));
  columns[2] = shifted(columns[0], 2, columns[1]);
  columns[5].fill(0);
  return columns;
}

test.each([
  [7, 30],
  [22, 21],
  [19, 9],
])("%i columns of length %i give the same basis together as one by one", (count, length) => {
  const columns = columnsOf(count, length);
  const [together, singly] = [new ColumnBasis(), new ColumnBasis()];
  const added = together.addAll(count, (j) => columns[j]);
  expect(added).toEqual(columns.map((column) => singly.add(column)));
  expect([added[2], added[5], together.size]).toEqual([false, false, Math.min(count - 2, length)]);
  expect(together).toEqual(singly);
  for (const [i, a] of together.axes.entries())
    for (const [j, b] of together.axes.entries()) expect(dot(a, b)).toBeCloseTo(Number(i === j), 13);
  const weights = together.weights(together.strip(columns[2].slice()));
  for (const [j, weight] of weights.entries()) expect(weight).toBeCloseTo([1, 2][j] ?? 0, 11);
});
