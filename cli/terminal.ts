/** Everything that a command reads or prints goes through here, so that users' text cannot steer a terminal. */

/** The outside world of a command. */
export interface Streams {
  input(): AsyncIterable<Uint8Array>;
  /** Resolves once the text has been taken. */
  output(text: string): Promise<void>;
  error(text: string): void;
  /** Whether a person is watching standard error. */
  readonly interactive: boolean;
  /** From this call on, the first Ctrl-C aborts the signal and does not end the process. */
  interruption(): AbortSignal;
  /** Aborts once nobody reads the output any more. */
  readonly readerLeft?: AbortSignal;
  /** Whether the output goes to a screen, where a line of progress could get in its way. */
  readonly outputShown?: boolean;
  /** The built `sweep/thread.ts`. Without it, a sweep runs on the calling thread. */
  readonly threadScript?: URL;
}

/** Control characters but the line feed, and the marks that reorder or break a line. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The escapes are JSON's own, so JSON text keeps its meaning. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, escaped);

export const oneLine = (text: string): string => printable(text.replace(/[\t\r\n]+/g, " "));

const CLEAR_LINE = "\r\x1b[K";

export class Terminal {
  readonly streams: Streams;
  private progressShown = false;
  private midLine = false;

  constructor(streams: Streams) {
    this.streams = streams;
  }

  print(text: string): Promise<void> {
    return this.write(`${printable(text)}\n`);
  }

  /** Part of the output, which must be `printable` already. */
  write(text: string): Promise<void> {
    if (this.streams.outputShown) {
      this.progress("");
      this.midLine = !text.endsWith("\n");
    }
    return this.streams.output(text);
  }

  printJson(value: unknown): Promise<void> {
    return this.print(JSON.stringify(value));
  }

  /** One line on standard error. */
  tell(message: string): void {
    this.streams.error(`descent-lab: ${oneLine(message)}\n`);
  }

  /** A line that the next one overwrites, and an empty one clears. Only a person gets it. */
  progress(message: string): void {
    if (!this.streams.interactive || this.midLine || !(message || this.progressShown)) return;
    this.progressShown = message !== "";
    this.streams.error(CLEAR_LINE + oneLine(message));
  }
}
