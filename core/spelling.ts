import { distance } from "fastest-levenshtein";

/** Comparing more than this of a stranger's text would only cost time. */
const COMPARED_LENGTH = 64;
const QUOTED_LENGTH = 60;

/** The known name that is the fewest edits away from `name`, whatever the case. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const typed = name.slice(0, COMPARED_LENGTH).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A value as the user wrote it, cut short enough for a message. */
export function quote(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  let text: string;
  try {
    text = JSON.stringify(typeof value === "string" ? value.slice(0, QUOTED_LENGTH) : value) ?? typeof value;
  } catch {
    return "a value that is nested too deeply";
  }
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH - 1)}…` : text;
}

/** `unknown method "adm"; did you mean "adam"?` */
export function unknownName(what: string, name: string, known: Iterable<string>): string {
  const suggestion = nearest(name, known);
  const cure = suggestion === undefined ? "none is expected here" : `did you mean "${suggestion}"?`;
  return `unknown ${what} ${quote(name)}; ${cure}`;
}
