/** Reading an experiment's text, as editors on any system save it. */
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { LIMITS } from "../limits.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";

type Decoder = new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

/** Browsers and Node both have it, though the language's own types do not. */
const { TextDecoder } = globalThis as unknown as { TextDecoder: Decoder };

export function refuseOversize(bytes: number, what: string): void {
  if (bytes > LIMITS.documentBytes) throw new ExperimentError("", `${what} is past the limit of 64 MB`);
}

/** UTF-8 or UTF-16, with or without a mark. What is neither is read as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  try {
    return new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252", { fatal: false }).decode(bytes);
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

function syntaxFault(text: string, { error, offset, length }: ParseError): ExperimentError {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  const found = offset < text.length ? `at ${quote(text.slice(offset, offset + length))}` : "the text ends too early";
  return new ExperimentError(
    "",
    `not valid JSON at ${place}: ${FAULTS[printParseErrorCode(error)] ?? "unexpected text"} (${found})`,
  );
}

/** JSON, in which comments and trailing commas are forgiven. */
export function parseDocument(source: string): unknown {
  refuseOversize(source.length, "the experiment");
  const text = source.replace(/^\uFEFF/, "");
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
