/** What the words of a formula mean. The parser asks a scope, so another language can bring its own. */
import { quote } from "../spelling.ts";
import { BINARY, UNARY } from "./functions.ts";
import { GREEK_LETTERS, spellOut } from "./greek.ts";
import { LONGEST_NAME } from "./tokens.ts";
import type { Shape } from "./tree.ts";

export interface Callable {
  readonly name: string;
  readonly fewest: number;
  readonly most: number;
  /** A call as it should be written, for a message. */
  readonly usage?: string;
}

export interface Scope {
  /** Whether `xy` may stand for x times y. */
  readonly splitsWords: boolean;
  /** Names to suggest in place of an unknown one. */
  readonly names: readonly string[];
  value(word: string): Shape | undefined;
  callable(word: string): Callable | undefined;
  /** Whether it takes an index, as in `s[k + 1]`. That is read as a call of "entry". */
  isList?(word: string): boolean;
}

const taking = (fewest: number, most: number, names: Iterable<string>): [string, Callable][] =>
  [...names].map((name) => [name, { name, fewest, most }]);

const CALLABLES: ReadonlyMap<string, Callable> = new Map([
  ...taking(1, 1, [...UNARY.keys(), "square"]),
  ...taking(2, 2, BINARY.keys()),
  ...taking(2, Infinity, ["min", "max", "hypot"]),
  ...taking(3, 3, ["if"]),
  ...taking(4, 4, ["sum", "prod"]),
]);

const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ln: "log",
    arcsin: "asin",
    arccos: "acos",
    arctan: "atan",
    arctan2: "atan2",
    arcsinh: "asinh",
    arccosh: "acosh",
    arctanh: "atanh",
    fabs: "abs",
    absolute: "abs",
    sgn: "sign",
    power: "pow",
    minimum: "min",
    maximum: "max",
    where: "if",
    product: "prod",
  }),
);

export const FUNCTION_NAMES: readonly string[] = [...CALLABLES.keys(), "ln"];

function builtInCallable(word: string): Callable | undefined {
  const lower = word.toLowerCase();
  return CALLABLES.get(ALIASES.get(lower) ?? lower);
}

function builtInValue(word: string, hasVariables: boolean): Shape | undefined {
  if (word === "e") return { kind: "number", value: Math.E, symbol: "e" };
  if (word === "pi" || word === "Pi" || word === "PI") return { kind: "number", value: Math.PI, symbol: "pi" };
  if (!hasVariables) return undefined;
  if (word === "n") return { kind: "dimension" };
  if (/^[xyz]$/.test(word)) return { kind: "variable", position: "xyz".indexOf(word) + 1, lettered: true };
  if (/^x\d+$/.test(word)) return { kind: "variable", position: Number(word.slice(1)), lettered: false };
  return undefined;
}

/** The given names hide built-in ones. */
export function formulaScope(names: readonly string[], hasVariables: boolean): Scope {
  const spellings = names.map(spellOut);
  const slots = new Map(spellings.map((spelling, slot) => [spelling, slot]));
  return {
    splitsWords: true,
    names: [...names, ...(hasVariables ? ["x", "y", "z", "n"] : []), "pi", "e"],
    value(word) {
      const slot = slots.get(word);
      return slot === undefined ? builtInValue(word, hasVariables) : { kind: "constant", name: names[slot], slot };
    },
    callable: (word) => (slots.has(word) ? undefined : builtInCallable(word)),
  };
}

const NAME = new RegExp(`^[A-Za-z${GREEK_LETTERS}][\\w${GREEK_LETTERS}]*$`);

/** Why `name` cannot be a constant's name, or undefined if it can. */
export function constantNameFault(name: string): string | undefined {
  const word = spellOut(name);
  if (word.length > LONGEST_NAME) return `${quote(name)} is too long; a name has at most ${LONGEST_NAME} characters`;
  if (!NAME.test(word) || /[^\p{Ll}\p{Lu}\d_]/u.test(name)) {
    return `${quote(name)} is not a name; start with a letter, and go on with letters, digits or "_"`;
  }
  const taken = builtInValue(word.replace(/^x_(\d+|[a-z])$/, "x"), true);
  const meaning = builtInCallable(word) ? "a function" : taken && MEANINGS.get(taken.kind);
  return meaning && `${quote(name)} is already ${meaning}; choose another name`;
}

const MEANINGS = new Map([
  ["variable", "a variable"],
  ["dimension", "the number of variables"],
  ["number", "a fixed number"],
]);
