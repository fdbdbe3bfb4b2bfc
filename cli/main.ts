#!/usr/bin/env node
import { dispatch } from "./dispatch.ts";

/** What a shell reports for a process that each ended. A scheduler sends the second when a job's time is up. */
const SIGNALS = { SIGINT: 130, SIGTERM: 143 };
/** In milliseconds. `npx` passes on a Ctrl-C that has come directly too, and that echo is not a second request. */
const ECHO = 1000;
const THREAD_SCRIPT = "sweep-thread.js";

const interruption = new AbortController();
const reader = new AbortController();

function listenForSignals(): AbortSignal {
  for (const [signal, code] of Object.entries(SIGNALS)) {
    process.on(signal, function interrupt() {
      interruption.abort(code);
      setTimeout(() => process.off(signal, interrupt), ECHO).unref();
    });
  }
  return interruption.signal;
}

// A failed write is handled where it was made. Unheard, the same error would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const code = await dispatch(process.argv.slice(2), {
  input: () => process.stdin,
  output: (text) =>
    new Promise((resolve, reject) => {
      process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
        const readerLeft = error?.code === "EPIPE" || error?.code === "ERR_STREAM_DESTROYED";
        if (readerLeft) reader.abort();
        if (error && !readerLeft) reject(new Error(`cannot write the output: ${error.message}`));
        else resolve();
      });
    }),
  error: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY === true,
  interruption: listenForSignals,
  readerLeft: reader.signal,
  outputShown: process.stdout.isTTY === true,
  threadScript: new URL(THREAD_SCRIPT, import.meta.url),
});

process.exitCode = interruption.signal.aborted ? interruption.signal.reason : code;
