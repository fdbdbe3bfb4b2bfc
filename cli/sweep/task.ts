import type { Shard } from "../../core/sweep/shards.ts";
import type { Swept } from "../../core/sweep/sweep.ts";
import type { Layout } from "../report/layout.ts";

export type FormatName = "table" | "json" | "csv";

/** All that a thread needs to run cells and write them out. It is plain data. */
export interface Task {
  readonly experiment: Swept;
  readonly shard: Shard | undefined;
  readonly format: FormatName;
  readonly layout: Layout;
  readonly traced: boolean;
}

/** Output of the shard's cell number `turn`. A long cell gives its trace in many pieces, and its `text` with the last. */
export interface Piece {
  readonly turn: number;
  readonly trace: string;
  readonly text: string | undefined;
}

export const lengthOf = ({ trace, text }: Piece): number => trace.length + (text?.length ?? 0);

export const WHOLE: Shard = { index: 1, count: 1 };
