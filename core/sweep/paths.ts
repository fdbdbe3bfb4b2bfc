/** Reading and writing an experiment by paths such as `runs.*.params.step`. */
import { isRecord } from "../fields.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";

const isIndex = (key: string): boolean => key === "*" || /^\d+$/.test(key);

const refusal = (keys: readonly string[], depth: number, reason: string): ExperimentError =>
  new ExperimentError(keys.join("."), `${keys.slice(0, depth).join(".")} ${reason}`);

/** `document` with `value` at the path, sharing all that did not change. Omitted objects on the way are filled in. */
export function setAt<T>(document: T, keys: readonly string[], value: unknown, depth = 0): T {
  if (depth === keys.length) return value as T;
  const key = keys[depth];
  if (Array.isArray(document)) {
    if (key === "*") return document.map((entry) => setAt(entry, keys, value, depth + 1)) as T;
    if (!isIndex(key) || Number(key) >= document.length) {
      throw refusal(
        keys,
        depth,
        `is a list of ${counted(document.length, "entry", "entries")}, counted from 0, and has no entry ${quote(key)}`,
      );
    }
    return document.with(Number(key), setAt(document[Number(key)], keys, value, depth + 1)) as T;
  }
  if (document === undefined && isIndex(key)) throw refusal(keys, depth, "is not given, so it has no entries to set");
  if (document !== undefined && !isRecord(document))
    throw refusal(keys, depth, `is ${quote(document)}, which has no parts`);
  if (key === "" || key === "__proto__") throw refusal(keys, depth, `has no field ${quote(key)}`);
  const copy: Record<string, unknown> = { ...(document as object) };
  copy[key] = setAt(Object.hasOwn(copy, key) ? copy[key] : undefined, keys, value, depth + 1);
  return copy as T;
}

/** What is at the path, or undefined. A `*` reads the first entry. */
export function getAt(document: unknown, keys: readonly string[]): unknown {
  return keys.reduce((part, key) => {
    const name = key === "*" ? "0" : key;
    return typeof part === "object" && part !== null && Object.hasOwn(part, name)
      ? (part as Record<string, unknown>)[name]
      : undefined;
  }, document);
}

/** Whether one path lies within the other. */
export function overlaps(a: string, b: string): boolean {
  const others = b.split(".");
  return a.split(".").every((key, i) => i >= others.length || key === others[i] || key === "*" || others[i] === "*");
}

/** `document` with each of these paths set. */
export const withValues = <T>(document: T, values: Readonly<Record<string, unknown>>): T =>
  Object.entries(values).reduce((changed, [path, value]) => setAt(changed, path.split("."), value), document);
