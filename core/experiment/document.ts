/** Reading an experiment's text, as editors on any system save it. */
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { LIMITS } from "../limits.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";

type Decoder = new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };

/** Browsers and Node both have it, though the language's own types do not. */
const { TextDecoder } = globalThis as unknown as { TextDecoder: Decoder };

export function refuseOversize(bytes: number, what: string): void {
  if (bytes > LIMITS.documentBytes) throw new ExperimentError("", `${what} is past the limit of 64 MB`);
}

/**
 * UTF-8 or UTF-16, with or without a mark. Anything else takes a guess, which `warn` is told of: that it is a damaged
 * one of those if it shows signs of being one, and otherwise Windows-1252.
 */
export function decodeText(bytes: Uint8Array, warn?: (message: string) => void): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const encoding = little ? "utf-16le" : big ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const mended = new TextDecoder(encoding, { fatal: false }).decode(bytes);
    const damaged = little || big || first === 0xef || /[^\p{ASCII}\uFFFD]/u.test(mended);
    const guess = damaged ? 'what could not be read became "\uFFFD"' : "it was read as Windows-1252";
    const line = mended.slice(0, mended.indexOf("\uFFFD")).split("\n").length;
    warn?.(`line ${line} is not valid ${encoding.toUpperCase()}, so ${guess}; save the file as UTF-8`);
    // Without `stream`, Node 20 takes a short cut that reads Latin-1 instead.
    return damaged ? mended : new TextDecoder("windows-1252", { fatal: false }).decode(bytes, { stream: true });
  }
}

const FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'names and text need straight double quotes (")',
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "expected a field's name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected nothing more after the experiment",
  UnexpectedEndOfString: "the text has no closing quote",
  InvalidEscapeCharacter: "a backslash inside quotes must be doubled",
};

/** What Python and its kin write, and JSON does not have. */
const FOREIGN_WORDS: readonly [RegExp, string][] = [
  [/^-?(nan|inf|infinity)\b/i, "numbers must be finite; for an open side of a box, write null"],
  [/^(True|False|None)\b/, "write true, false or null, in small letters"],
];

/** Blanks out a Markdown code fence around the text. Its lines stay, so that a fault is still told by its own line. */
function unfenced(text: string): string {
  const opening = /^\s*```\w*/.exec(text)?.[0];
  if (!opening) return text;
  const rest = text.slice(opening.length).trimEnd();
  return opening.replace(/\S/g, " ") + (rest.endsWith("```") ? rest.slice(0, -3) : rest);
}

function syntaxFault(text: string, { error, offset, length }: ParseError): ExperimentError {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  const found = offset < text.length ? `at ${quote(text.slice(offset, offset + length))}` : "the text ends too early";
  const foreign = FOREIGN_WORDS.find(([word]) => word.test(text.slice(offset, offset + 12)))?.[1];
  const cure = foreign ?? FAULTS[printParseErrorCode(error)] ?? "unexpected text";
  return new ExperimentError("", `not valid JSON at ${place}: ${cure} (${found})`);
}

/** JSON, in which comments, trailing commas and a Markdown fence are forgiven. */
export function parseDocument(source: string): unknown {
  refuseOversize(source.length, "the experiment");
  const text = unfenced(source.replace(/^\uFEFF/, ""));
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser forgives more, and tells where a fault is.
  }
  if (text.trim() === "") throw new ExperimentError("", "the experiment is empty; expected JSON from line 1, column 1");
  const faults: ParseError[] = [];
  const stopAtFirst = Object.assign(faults, {
    push(fault: ParseError): never {
      throw syntaxFault(text, fault);
    },
  });
  try {
    return parse(text, stopAtFirst, { allowTrailingComma: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ExperimentError("", `the experiment is past the limit of ${LIMITS.documentNesting} levels of nesting`);
  }
}
