import { decodeText, parseDocument } from "../../core/experiment/document.ts";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { checkShape } from "../../core/experiment/schema.ts";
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
  readonly warnings: readonly string[];
}

/** Reads one experiment, or the result files of one sweep. */
export function* filesJob({ files, open }: FilesRequest): Job<Opened> {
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
  if (documents.some(isResultFile)) return { ...readShards(documents, open), warnings };
  if (documents.length > 1) throw new ExperimentError("", "only one experiment can be open at a time");
  return { experiment: checkShape(documents[0]), warnings };
}
