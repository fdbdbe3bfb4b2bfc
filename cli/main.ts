#!/usr/bin/env node
import { dispatch } from "./dispatch.ts";

/** What a shell reports for a process that Ctrl-C ended. */
const INTERRUPTED = 130;

const interruption = new AbortController();

// A failed write is handled where it was made. Unheard, the same error would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const code = await dispatch(process.argv.slice(2), {
  input: () => process.stdin,
  output: (text) =>
    new Promise((resolve, reject) => {
      process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
        const readerLeft = error?.code === "EPIPE" || error?.code === "ERR_STREAM_DESTROYED";
        if (error && !readerLeft) reject(new Error(`cannot write the output: ${error.message}`));
        else resolve();
      });
    }),
  error: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY === true,
  interruption() {
    process.once("SIGINT", () => interruption.abort());
    return interruption.signal;
  },
});

process.exitCode = interruption.signal.aborted ? INTERRUPTED : code;
