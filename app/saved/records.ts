/** Experiments kept in this browser. Nothing here throws: what goes wrong becomes the store's `trouble`. */
import { createStore, del, entries, set, type UseStore } from "idb-keyval";
import * as z from "zod/mini";
import { create } from "zustand";
import { checkShape } from "../../core/experiment/schema.ts";
import { faultOf } from "../../workers/desk.ts";
import { currentDocument, visitExperiment } from "../state/address.ts";

const RECORD_VERSION = 1;

/** `time` is in milliseconds since 1970. Fields of a later version are kept as they are. */
const recordFields = z.looseObject({ version: z.int(), name: z.string(), time: z.number(), experiment: z.unknown() });

export interface Saved {
  readonly key: string;
  readonly record: z.infer<typeof recordFields>;
}

interface Shelf {
  /** The newest first. */
  readonly saved: readonly Saved[];
  /** What this visit has deleted and can still bring back, the latest last. */
  readonly deleted: readonly Saved[];
  readonly trouble: string | undefined;
}

export const useSaved = create<Shelf>(() => ({ saved: [], deleted: [], trouble: undefined }));

let store: UseStore | undefined;

async function attempt(failure: string, change?: (within: UseStore) => Promise<void>): Promise<boolean> {
  try {
    store ??= createStore("descent-lab", "saved");
    await change?.(store);
    const saved = (await entries(store)).flatMap(([key, value]) => {
      const { data: record } = recordFields.safeParse(value);
      return record ? [{ key: String(key), record }] : [];
    });
    useSaved.setState({ saved: saved.sort((a, b) => b.record.time - a.record.time), trouble: undefined });
    return true;
  } catch (error) {
    store = undefined;
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    useSaved.setState({ trouble: `This browser's storage is ${full ? "full" : "blocked"}, so ${failure}` });
    return false;
  }
}

export const readSaved = (): Promise<boolean> =>
  attempt("no experiment can be saved in it. A link or a JSON file keeps one just as well.");

/** Always as a new record, so that saving never overwrites anything. */
export function saveCurrent(name: string): Promise<boolean> {
  const record = { version: RECORD_VERSION, name, time: Date.now(), experiment: currentDocument() };
  const key = crypto.getRandomValues(new Uint32Array(3)).join("-");
  return attempt("nothing was saved. The experiment is still open: export it as JSON, or keep its link.", (within) =>
    set(key, record, within),
  );
}

export const rename = ({ key, record }: Saved, name: string): Promise<boolean> =>
  attempt("the name stays as it was.", (within) => set(key, { ...record, name }, within));

export async function remove(saved: Saved): Promise<void> {
  if (await attempt("nothing was deleted.", (within) => del(saved.key, within)))
    useSaved.setState(({ deleted }) => ({ deleted: [...deleted.filter(({ key }) => key !== saved.key), saved] }));
}

export async function bringBack(saved: Saved): Promise<void> {
  if (await attempt("it is not back yet. Make room, and try again.", (within) => set(saved.key, saved.record, within)))
    useSaved.setState(({ deleted }) => ({ deleted: deleted.filter((other) => other !== saved) }));
}

export function openSaved({ record }: Saved): boolean {
  try {
    if (record.version > RECORD_VERSION) throw new Error("a newer Descent Lab saved it. Reload the page to get that.");
    visitExperiment(checkShape(record.experiment));
    return true;
  } catch (error) {
    useSaved.setState({ trouble: `“${record.name}” could not be opened: ${faultOf(error).message}` });
    return false;
  }
}
