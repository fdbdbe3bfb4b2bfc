import { EventEmitter, on } from "node:events";
import { Worker } from "node:worker_threads";
import { Board } from "./board.ts";
import type { Piece, Task } from "./task.ts";
import type { CellWriter } from "./writer.ts";

export interface Briefing {
  readonly task: Task;
  readonly turns: number;
  readonly memory: SharedArrayBuffer;
}

/** In milliseconds: how long a thread has to hand in its finished cells, before it is ended in the middle of a step. */
const GRACE = 300;
/** Left to itself, each thread's heap of new objects grows to 48 MB, and gains no speed by it. */
const YOUNG_MEGABYTES = 12;

export interface Crew {
  readonly script: URL;
  readonly size: number;
}

/** Runs the cells that `writer` still lacks. */
export async function runOnThreads(crew: Crew, task: Task, writer: CellWriter, stop: AbortSignal): Promise<void> {
  const board = new Board();
  board.beginAt(writer.head);
  const workerData: Briefing = { task, turns: writer.turns, memory: board.memory };
  const inbox = new EventEmitter();
  const news = on(inbox, "news") as AsyncIterable<[Piece[] | undefined]>;
  const threads = Array.from({ length: crew.size }, () =>
    new Worker(crew.script, { workerData, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } })
      .on("message", (pieces) => inbox.emit("news", pieces))
      .on("exit", () => inbox.emit("news", undefined))
      .on("error", (error) => inbox.listenerCount("error") > 0 && inbox.emit("error", error)),
  );
  const dismiss = () => Promise.all(threads.map((thread) => thread.terminate()));
  const windDown = (): void => {
    board.stop();
    setTimeout(dismiss, GRACE).unref();
  };
  stop.addEventListener("abort", windDown);
  try {
    let working = threads.length;
    for await (const [pieces] of news) {
      if (!pieces && --working === 0) break;
      if (!pieces) continue;
      await writer.add(pieces);
      board.written(writer.head, writer.held);
      if (writer.head === writer.turns) break;
    }
  } finally {
    stop.removeEventListener("abort", windDown);
    await dismiss();
  }
}
