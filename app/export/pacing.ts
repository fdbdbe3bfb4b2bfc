import { range, scaleLinear } from "d3";

const FRAMES = { most: 100, aTick: 8 };
/** Iterations begin slowly and speed up: the pace has doubled after this many. */
const DOUBLING = 3;
/** The share of a film of moves that its long phases, such as floods, get at least. */
const LONG_SHARE = 0.5;

/** The transport's position in each frame, from 0 to `end`. A run of moves gives the beats of its long ticks. */
export function filmPositions(end: number, long?: ReadonlyMap<number, number>): number[] {
  const beats = [...(long?.values() ?? [])].reduce((sum, count) => sum + count, 0);
  const count = Math.min(FRAMES.most, FRAMES.aTick * end + beats);
  const shares = range(count).map((i) => i / count);
  if (!long) return [...shares.map((share) => DOUBLING * ((1 + end / DOUBLING) ** share - 1)), end];
  const beat = Math.max(1, (end * LONG_SHARE) / (1 - LONG_SHARE) / (beats || 1));
  const ticks = [...new Set([0, ...[...long.keys()].flatMap((tick) => [tick - 1, tick]), end])];
  const times = [0];
  for (let i = 1; i < ticks.length; i++) {
    const held = long.get(ticks[i]);
    times.push(times[i - 1] + (held ? held * beat : ticks[i] - ticks[i - 1]));
  }
  const positionAt = scaleLinear(times, ticks);
  return [...shares.map((share) => positionAt(share * times[times.length - 1])), end];
}
