/** Cuts text into tokens. Each notation's spellings end here: `**`, `.^` and `²` all leave as `^`. */
import { plainText } from "./characters.ts";
import type { Span } from "./error.ts";
import { GREEK_LETTERS, GREEK_NAMES, spellOut } from "./greek.ts";

export interface Token extends Span {
  /** Whatever has no meaning is a symbol too, so that the parser can say what it expected there. */
  readonly kind: "number" | "word" | "symbol" | "end";
  readonly text: string;
  /** A word that came from a LaTeX command or a Greek letter, and so cannot be several names run together. */
  readonly whole?: boolean;
}

export const LONGEST_NAME = 64;

const SPACE = /(?:\s|\\[\s,;:!\\]|\\(?:q?quad|displaystyle|textstyle|limits|nolimits)(?![A-Za-z]))+/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const LIBRARY = /(?:np|numpy|jnp|math|Math|torch|sympy|sp)\.(?=[A-Za-z])/y;
const NAME = new RegExp(`[\\w${GREEK_LETTERS}]{1,${LONGEST_NAME + 1}}`, "y");
const WORD = /[A-Za-z](?:(?!(?:np|Math|math)\.[A-Za-z])[A-Za-z\d])*/y;
const UPRIGHT = /\\(?:operatorname|mathrm|mathit|text)\s*\{\s*([A-Za-z]\w*)\s*\}/y;
const SIZED = /\\(left|right|[bB]igg?[lr]?)(?![A-Za-z])\s*(\||\\vert(?![A-Za-z]))?/y;
const COMMAND = /\\(?:[A-Za-z]+|.)/y;
const SYMBOL = /\*\*|\.\.\.|\.[*/^]|===?|!==?|~=|<>|[<>]=|=[<>]|:=|&&|\/\/|./suy;
const MATH_MODE = /^(\s*)(\$\$?|\\\(|\\\[)(.*)(\$|\\\)|\\\])([\s.]*)$/s;

const spellings = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(
    Object.entries(table).flatMap(([plain, others]) => others.split(" ").map((other) => [other, plain] as const)),
  );

const SYMBOLS = spellings({
  "^": "** .^",
  "*": ".* \\cdot \\times \\ast",
  "/": "./ \\div",
  "=": "== ===",
  "!=": "!== ~= <> \\ne \\neq",
  "<=": "\\le \\leq \\leqslant",
  ">=": "\\ge \\geq \\geqslant",
  "<": "\\lt",
  ">": "\\gt",
  "|": "\\vert",
  "(": "\\lparen",
  ")": "\\rparen",
  "\\frac": "\\frac \\dfrac \\tfrac \\cfrac",
  "⌊": "\\lfloor",
  "⌋": "\\rfloor",
  "⌈": "\\lceil",
  "⌉": "\\rceil",
  "\\lvert": "\\lvert",
  "\\rvert": "\\rvert",
  "‖": "\\| \\Vert \\lVert \\rVert",
  "…": "\\dots \\ldots \\cdots ⋯ ...",
  "\\begin": "\\begin",
});
const WORDS = spellings({
  sum: "∑",
  prod: "∏",
  sqrt: "√",
  cbrt: "∛",
  epsilon: "\\varepsilon",
  phi: "\\varphi",
  theta: "\\vartheta",
  rho: "\\varrho",
});

/** Blanks out `$...$` and its kin, keeping every other character in its place. */
function withoutMathMode(plain: string): string {
  const [, before, open, inner, close, after] = MATH_MODE.exec(plain) ?? [];
  if (open === undefined) return plain;
  const body = open === "$$" ? inner.replace(/\$$/, " ") : inner;
  return " ".repeat(before.length + open.length) + body + " ".repeat(close.length + after.length);
}

/** `isName` tells which runs of letters, digits and underscores are one name, as `step_size` may be. */
export function tokenize(text: string, isName: (word: string) => boolean): Token[] {
  const { plain: typed, starts, ends } = plainText(text);
  const plain = withoutMathMode(typed);
  const isLatex = plain !== typed || plain.includes("\\");
  const tokens: Token[] = [];
  let at = 0;
  let from = 0;

  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(plain);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const emit = (kind: Token["kind"], spelling: string, whole = false): void => {
    tokens.push({ kind, text: spelling, whole, start: starts[from], end: ends[at - 1] });
  };
  const readName = (): boolean => {
    const name = spellOut(match(NAME)?.[0] ?? "");
    if (isName(name)) emit("word", name);
    else at = from;
    return at > from;
  };
  const readLatex = (): boolean => {
    const upright = match(UPRIGHT);
    const sized = upright ? null : match(SIZED);
    if (upright) emit("word", upright[1], true);
    if (sized?.[2])
      emit("symbol", /^left|l$/.test(sized[1]) ? "\\lvert" : /^right|r$/.test(sized[1]) ? "\\rvert" : "|");
    return at > from;
  };
  const readSymbol = (): void => {
    const symbol = (match(COMMAND) ?? match(SYMBOL))?.[0] ?? "";
    const word = WORDS.get(symbol) ?? (GREEK_NAMES.has(spellOut(symbol)) ? spellOut(symbol) : undefined);
    // Greek capitals often stand in for the sum and product signs.
    if (/^[ΣΠ]$/.test(symbol) && plain[at] === "_" && !isName("Sigma"))
      emit("word", symbol === "Σ" ? "sum" : "prod", true);
    else if (word !== undefined) emit("word", word, true);
    else if (SYMBOLS.has(symbol)) emit("symbol", SYMBOLS.get(symbol) ?? symbol);
    else if (/^\\[A-Za-z]/.test(symbol)) emit("word", symbol.slice(1), true);
    else if (!(isLatex && symbol === "~")) emit("symbol", symbol);
  };

  while (at < plain.length) {
    from = at;
    if (match(SPACE)) continue;
    if (match(NUMBER)) emit("number", plain.slice(from, at));
    else if (match(LIBRARY)) emit("word", (match(WORD)?.[0] ?? "").replace(/^E$/, "e"), true);
    else if (readName() || readLatex()) continue;
    else if (match(WORD)) emit("word", plain.slice(from, at));
    else readSymbol();
  }
  tokens.push({ kind: "end", text: "", start: text.length, end: text.length });
  return tokens;
}
