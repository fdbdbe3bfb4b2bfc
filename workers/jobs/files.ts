import { inlineData } from "../../core/data/inline.ts";
import { isTable } from "../../core/data/opening.ts";
import { decodeText, parseDocument } from "../../core/experiment/document.ts";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { checkShape } from "../../core/experiment/schema.ts";
import { isLesson } from "../../core/lessons/link.ts";
import { NotLoaded } from "../../core/loading.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { isResultFile, readShards } from "../../core/sweep/shards.ts";
import type { Batch } from "../../core/sweep/table.ts";
import type { Job } from "./job.ts";

export interface FilesRequest {
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[];
  /** The experiment on screen, for result files that do not hold their own. */
  readonly open: Experiment;
}

export interface Opened {
  readonly experiment: Experiment;
  /** The cells, if the files were results. */
  readonly batch?: Batch;
  /** If the file was a lesson: its document, which the page checks against the gallery. */
  readonly lesson?: unknown;
  readonly warnings: readonly string[];
}

type Files = FilesRequest["files"];

const inlined = new WeakMap<Files, { readonly document: unknown; readonly notes: string[] } | Error>();

/** Reading a table is asynchronous, so the job waits for it as for a part that is loaded on demand. */
function withData(document: unknown, given: Files, warnings: string[]): unknown {
  const known = inlined.get(given);
  if (known instanceof Error) throw known;
  if (known) {
    warnings.push(...known.notes);
    return known.document;
  }
  async function open(path: string): Promise<Uint8Array> {
    const file = given.find(({ name }) => name === path.split(/[/\\]/).at(-1));
    if (!file) throw new ExperimentError("", "a page cannot open a path; drop this file together with the experiment");
    return file.bytes;
  }
  throw new NotLoaded("the data", async () => {
    const notes: string[] = [];
    const outcome = inlineData(document, open, (note) => notes.push(note)).then((full) => ({ document: full, notes }));
    inlined.set(given, await outcome.catch((error: Error) => error));
  });
}

/** Reads one experiment with the tables that it names, or the result files of one sweep. */
export function* filesJob({ files: given, open }: FilesRequest): Job<Opened> {
  const others = given.filter(({ bytes }) => !isTable(bytes));
  const files = others.length === 1 ? others : given;
  const warnings: string[] = [];
  const documents: unknown[] = [];
  for (const { name, bytes } of files) {
    try {
      documents.push(parseDocument(decodeText(bytes, (warning) => warnings.push(`${name}: ${warning}`))));
    } catch (error) {
      throw error instanceof ExperimentError && files.length > 1 ? new ExperimentError(name, error.message) : error;
    }
    yield;
  }
  if (documents.some(isResultFile)) {
    const unread = given.filter((file) => !files.includes(file));
    warnings.push(...unread.map(({ name }) => `${name} is not a result file, and was left out.`));
    return { ...readShards(documents, open), warnings };
  }
  if (documents.length > 1) throw new ExperimentError("", "only one experiment can be open at a time");
  if (isLesson(documents[0])) return { experiment: open, lesson: documents[0], warnings };
  return { experiment: checkShape(withData(documents[0], given, warnings)), warnings };
}
