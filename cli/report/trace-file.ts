import { statSync } from "node:fs";
import { open } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { ExperimentError } from "../../core/refusal.ts";

export interface TraceFile {
  write(text: string): Promise<void>;
  close(): Promise<void>;
}

const causeOf = (error: NodeJS.ErrnoException): string =>
  getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;

function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

/** `source` is where the experiment came from, which the trace must not replace. */
export async function openTrace(path: string, source: string): Promise<TraceFile> {
  const name = JSON.stringify(path);
  if (path === "-") throw new ExperimentError("--trace", "the results go to standard output, so name a file");
  if (isSameFile(path, source)) throw new ExperimentError("--trace", `${name} is the experiment; name another file`);
  const file = await open(path, "w").catch((error) => {
    throw new ExperimentError("--trace", `cannot write ${name}: ${causeOf(error)}`);
  });
  return {
    write: (text) =>
      file.writeFile(text).catch((error) => {
        throw new Error(`cannot write the trace to ${name}: ${causeOf(error)}`);
      }),
    close: () => file.close(),
  };
}
