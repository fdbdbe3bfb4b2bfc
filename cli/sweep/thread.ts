/** The entry of a worker thread. */

import { parentPort, workerData } from "node:worker_threads";
import { whenLoaded } from "../../core/loading.ts";
import { Sweep } from "../../core/sweep/sweep.ts";
import { Board } from "./board.ts";
import { runCells } from "./pieces.ts";
import type { Briefing } from "./threads.ts";

const { task, memory, turns }: Briefing = workerData;
const board = new Board(memory);

function claim(): number | undefined {
  const turn = board.claim();
  return turn < turns ? turn : undefined;
}

for await (const pieces of runCells(await whenLoaded(() => new Sweep(task.experiment)), task, claim)) {
  board.posted();
  parentPort?.postMessage(pieces);
  board.waitForRoom(pieces.at(-1)?.turn ?? 0);
  if (board.stopping) break;
}
