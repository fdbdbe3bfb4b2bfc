/** Remembers what texts were read as, so that a slider or a sweep never parses or generates code twice. */

const MOST_TEXTS = 512;
const MOST_CHARACTERS = 500_000;
const MOST_NAME_LISTS = 4;

type Parse<Result> = (text: string, names: readonly string[]) => Result;

/** The oldest text goes first: a hit then costs one look-up and no bookkeeping. */
export function cached<Result>(parse: Parse<Result>): Parse<Result> {
  const entries = new Map<string, { names: readonly string[]; result: Result }[]>();
  let characters = 0;
  return (text, names) => {
    const known = entries.get(text);
    const hit = known?.find(
      (entry) => entry.names.length === names.length && entry.names.every((name, at) => name === names[at]),
    );
    if (hit) return hit.result;
    const copy = [...names];
    const result = parse(text, copy);
    if (!known) characters += text.length;
    entries.set(text, [{ names: copy, result }, ...(known ?? [])].slice(0, MOST_NAME_LISTS));
    for (const oldest of entries.keys()) {
      if (entries.size <= MOST_TEXTS && characters <= MOST_CHARACTERS) break;
      entries.delete(oldest);
      characters -= oldest.length;
    }
    return result;
  };
}
