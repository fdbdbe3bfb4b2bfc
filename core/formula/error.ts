/** A stretch of the text as it was typed, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A fault in a formula's text. The message names the column and the cure. */
export class FormulaError extends Error {
  /** Where the fault lies in the text as it was typed, in UTF-16 units. */
  readonly start: number;
  readonly end: number;

  constructor(text: string, { start, end }: Span, complaint: string) {
    super(`${place(text, start)}: ${complaint}`);
    this.name = "FormulaError";
    this.start = start;
    this.end = end;
  }
}

function place(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|[\r\n]/);
  const column = `column ${[...(lines.at(-1) ?? "")].length + 1}`;
  return lines.length > 1 || /[\r\n]/.test(text.trimEnd()) ? `line ${lines.length}, ${column}` : column;
}

const EXCERPT_LENGTH = 40;

/** Part of the text for a message. JSON quoting would double LaTeX's backslashes. */
export function excerpt(text: string, { start, end }: Span): string {
  const part = text.slice(start, end).replace(/\s+/g, " ");
  return `"${part.length > EXCERPT_LENGTH ? `${part.slice(0, EXCERPT_LENGTH - 1)}…` : part}"`;
}
