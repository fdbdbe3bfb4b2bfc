import { milliseconds } from "../../core/clock.ts";
import { counted } from "../../core/numerals.ts";
import type { TraceFile } from "../report/trace-file.ts";
import { printable, type Terminal } from "../terminal.ts";
import type { Format } from "./formats.ts";
import { lengthOf, type Piece } from "./task.ts";

/** In milliseconds. */
const PROGRESS_GAP = 100;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Takes the cells' output in any order, and writes it in theirs as soon as it can. */
export class CellWriter {
  readonly turns: number;
  /** The first cell that is not yet written. */
  head = 0;
  /** The characters that wait for it. */
  held = 0;
  finished = 0;
  private readonly format: Format;
  private readonly terminal: Terminal;
  private readonly traceFile: TraceFile | undefined;
  private readonly waiting = new Map<number, Piece>();
  private readonly begun = milliseconds();
  private shownAt = -Infinity;
  private text: string;
  private trace = "";
  private separator = "";

  constructor(turns: number, format: Format, terminal: Terminal, traceFile: TraceFile | undefined) {
    this.turns = turns;
    this.format = format;
    this.terminal = terminal;
    this.traceFile = traceFile;
    this.text = printable(format.head);
  }

  async add(pieces: readonly Piece[]): Promise<void> {
    for (const piece of pieces) {
      const earlier = this.waiting.get(piece.turn);
      this.waiting.set(piece.turn, earlier ? { ...piece, trace: earlier.trace + piece.trace } : piece);
      this.held += lengthOf(piece);
      if (piece.text !== undefined) this.finished++;
    }
    while (this.release(this.head)) this.head++;
    await this.flush();
    this.showProgress();
  }

  /** Writes the finished cells that were still waiting for an unfinished one, and ends the output. */
  async close(): Promise<void> {
    for (const turn of [...this.waiting.keys()].sort((a, b) => a - b)) this.release(turn);
    this.text += this.format.foot;
    this.terminal.progress("");
    await this.flush();
  }

  /** Lets out what there is of a cell, and says whether that was all of it. */
  private release(turn: number): boolean {
    const piece = this.waiting.get(turn);
    if (!piece) return false;
    this.waiting.delete(turn);
    this.held -= lengthOf(piece);
    this.trace += piece.trace;
    if (piece.text === undefined) return false;
    this.text += this.separator + piece.text;
    this.separator = this.format.between;
    return true;
  }

  private async flush(): Promise<void> {
    const { text, trace } = this;
    [this.text, this.trace] = ["", ""];
    if (text) await this.terminal.write(text);
    if (trace) await this.traceFile?.write(trace);
  }

  private showProgress(): void {
    const { finished, turns } = this;
    const now = milliseconds();
    if (now - this.shownAt < PROGRESS_GAP) return;
    this.shownAt = now;
    const seconds = (now - this.begun) / 1000;
    const left = finished > 0 && seconds > 1 ? `, about ${duration(seconds * (turns / finished - 1))} left` : "";
    const share = Math.floor((100 * finished) / Math.max(turns, 1));
    this.terminal.progress(`${share}%: ${counted(finished, "cell")} of ${turns.toLocaleString("en")}${left}`);
  }
}
