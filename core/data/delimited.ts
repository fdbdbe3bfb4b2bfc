/** Text split into rows and cells, by whichever separator it uses. */
import { type Cell, isNumber } from "./cells.ts";
import { refusal } from "./table.ts";

export interface Row {
  /** From 1, counting empty rows, as an editor or a spreadsheet shows it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** How much of the file has been read with it. */
  readonly share: number;
}

export const SEPARATORS = { "\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces" } as const;
export type Separator = keyof typeof SEPARATORS;

const SAMPLE_LINES = 100;

/** The later lines of the text's beginning, which are past any title, with quoted cells made harmless. */
function sampleOf(text: string): string[] {
  const lines = text
    .split("\n", 10 * SAMPLE_LINES)
    .filter((line) => /\d/.test(line))
    .slice(0, SAMPLE_LINES);
  return lines.slice(lines.length >> 1).map((line) => line.replace(/"[^"]*"/g, "0").replace(/([,;])\t+/g, "$1"));
}

export function separatorOf(text: string): Separator {
  const lines = sampleOf(text);
  const splits = (mark: string): boolean => lines.filter((line) => line.includes(mark)).length > lines.length / 2;
  const sure = (["\t", ";", "|"] as const).find(splits);
  if (sure) return sure;
  // Commas and spaces also occur inside numbers and names, so the one that leaves more numbers wins.
  function numbers(mark: RegExp): number {
    const cells = lines.flatMap((line) => line.trim().split(mark).filter(Boolean));
    return cells.filter(isNumber).length / cells.length;
  }
  if (splits(","))
    return numbers(/\s+/) > numbers(/\s*,\s*/) && lines.every((line) => /\S\s+\S/.test(line)) ? " " : ",";
  return lines.some((line) => /\S[ \t]+\S/.test(line)) ? " " : ",";
}

/** Lines end in "\n". A quoted cell may hold separators, line breaks and doubled quotes. */
export function* rowsOf(text: string, separator: Separator): Generator<Row> {
  const spaced = separator === " ";
  const padding = separator === "\t" ? / */y : /[ \t]*/y;
  const bare = new RegExp(`[^\\n${spaced ? " \\t" : separator}]*`, "y");
  function past(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : from;
  }
  for (let at = 0, number = 1; at < text.length; number++) {
    const cells: string[] = [];
    for (let more = true; more; ) {
      if (text[at] === " " || text[at] === "\t") at = past(padding, at);
      let quoted = "";
      if (text[at] === '"') {
        let close = text.indexOf('"', at + 1);
        while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
        if (close < 0) throw refusal(`row ${number}, column ${cells.length + 1}: a quote is never closed; close it`);
        quoted = text.slice(at + 1, close).replaceAll('""', '"');
        at = close + 1;
      }
      const end = past(bare, at);
      cells.push((quoted + text.slice(at, end)).trim());
      more = end < text.length && text[end] !== "\n";
      at = end + 1;
    }
    if (spaced && cells.at(-1) === "") cells.pop();
    yield { number, cells, share: at / text.length };
  }
}
