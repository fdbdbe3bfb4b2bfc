/** Turns the schedule on show into a list that can be edited cell by cell. */
import type { BlockLists } from "../../../core/methods/block-frank-wolfe/params.ts";
import type { Survey } from "../../../core/methods/block-frank-wolfe/survey.ts";

/** The block counts from 0. */
export interface Cell {
  readonly iteration: number;
  readonly block: number;
}

/** A cycle shorter than this leaves too little to paint. */
const SHORTEST_CYCLE = 6;

/** A named schedule becomes a few whole passes of itself. */
export function listsOf(schedule: unknown, { turns, pass }: Survey): BlockLists {
  if (Array.isArray(schedule)) return schedule;
  const cycle = turns.slice(0, pass * Math.ceil(SHORTEST_CYCLE / pass));
  return cycle.map(({ active }) => active.map((block) => block + 1).sort((a, b) => a - b));
}

export const isPainted = (lists: BlockLists, { iteration, block }: Cell): boolean =>
  lists[iteration % lists.length].includes(block + 1);

export function painted(lists: BlockLists, { iteration, block }: Cell, active: boolean): BlockLists {
  const place = iteration % lists.length;
  const others = lists[place].filter((number) => number !== block + 1);
  return lists.with(place, active ? [...others, block + 1].sort((a, b) => a - b) : others);
}

/** A longer cycle goes on as the shorter one did. */
export const resized = (lists: BlockLists, length: number): BlockLists =>
  Array.from({ length }, (_, t) => lists[t % lists.length]);
