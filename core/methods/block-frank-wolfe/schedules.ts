/** Which blocks move in each iteration. Here blocks count from 0. */
import type { Random } from "../../random.ts";
import { type BlockLists, type BlockValues, LAZY_PERIOD } from "./params.ts";

export interface Schedule {
  /** Every block is used in any this many consecutive iterations, or 0 if no number is promised. */
  readonly window: number;
  /** The iterations in one pass. If there is a window, each pass uses every block. */
  readonly pass: number;
  /** Whether some iteration may move several blocks. */
  readonly parallel: boolean;
  /** The active blocks of iterations 0, 1, 2, ... A list is good only until the next is drawn. */
  draw(random: Random): Generator<readonly number[], never>;
}

type Options = Pick<BlockValues, "schedule" | "blockSize" | "period" | "expensive">;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const expensiveOf = ({ expensive }: Options, count: number): Set<number> =>
  new Set((expensive ?? [count]).map((number) => number - 1));

/** The first `count` steps of a Fisher-Yates shuffle, which leave a uniform sample at the front. */
function sample(pool: number[], count: number, random: Random): number[] {
  for (let i = 0; i < Math.min(count, pool.length); i++) {
    const j = i + random.index(pool.length - i);
    [pool[i], pool[j]] = [pool[j], pool[i]];
  }
  return pool.slice(0, count);
}

/** The longest wait of any block for its next turn, as the lists repeat. */
function windowOf(lists: BlockLists, count: number): number {
  const last = new Map<number, number>();
  let longest = 0;
  for (let t = 0; t < 2 * lists.length; t++) {
    for (const block of lists[t % lists.length]) {
      longest = Math.max(longest, t - (last.get(block) ?? t));
      last.set(block, t);
    }
  }
  return last.size < count ? 0 : longest;
}

function listed(lists: BlockLists, count: number): Schedule {
  return {
    window: windowOf(lists, count),
    pass: lists.length,
    parallel: lists.some((list) => list.length > 1),
    *draw() {
      while (true) yield* lists;
    },
  };
}

function inBatches(count: number, size: number, shuffled: boolean): Schedule {
  const pass = Math.ceil(count / size);
  return {
    // A block may come first in one shuffle and last in the next.
    window: shuffled ? 2 * pass - 1 : pass,
    pass,
    parallel: size > 1,
    *draw(random) {
      const order = upTo(count);
      while (true) {
        if (shuffled) sample(order, count, random);
        for (let first = 0; first < count; first += size) yield order.slice(first, first + size);
      }
    },
  };
}

function lazy(count: number, period: number, expensive: Set<number>, size: number | undefined): Schedule {
  return {
    window: period,
    pass: period,
    parallel: count > 1,
    *draw(random) {
      const all = upTo(count);
      const cheap = all.filter((block) => !expensive.has(block));
      for (let t = 0; ; t++) yield t % period === 0 ? all : size === undefined ? cheap : sample(cheap, size, random);
    },
  };
}

/** The deadline slides. The paper's fixed rounds would promise only a window of twice their length, less one. */
function drawn(count: number, size: number, deadline: number | undefined): Schedule {
  return {
    window: deadline ?? 0,
    pass: deadline ?? Math.ceil(count / size),
    parallel: size > 1 || (deadline !== undefined && count > 1),
    *draw(random) {
      const [pool, last] = [upTo(count), new Array<number>(count).fill(-1)];
      for (let t = 0; ; t++) {
        const active = sample(pool, size, random);
        if (deadline !== undefined) {
          for (const block of active) last[block] = t;
          for (let block = 0; block < count; block++) if (t - last[block] >= deadline) active.push(block);
          for (const block of active) last[block] = t;
        }
        yield active;
      }
    },
  };
}

export function scheduleOf(options: Options, count: number): Schedule {
  const { schedule, blockSize, period } = options;
  const size = Math.min(blockSize ?? 1, count);
  switch (schedule) {
    case "full":
      return inBatches(count, count, false);
    case "cyclic":
    case "permuted":
      return inBatches(count, size, schedule === "permuted");
    case "lazy":
      return lazy(count, period ?? LAZY_PERIOD, expensiveOf(options, count), blockSize);
    case "random":
      return drawn(count, size, period);
    default:
      return listed(
        schedule.map((list) => [...new Set(list)].map((number) => number - 1)),
        count,
      );
  }
}
