/** The parser's place in the text, and what it says when the text does not go on as expected. */
import { LIMITS } from "../limits.ts";
import { excerpt, FormulaError, type Span } from "./error.ts";
import type { Scope } from "./scope.ts";
import { type Token, tokenize } from "./tokens.ts";
import type { Shape } from "./tree.ts";

const cures = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(table).flatMap(([symbols, cure]) => symbols.split(" ").map((symbol) => [symbol, cure])));

export const NORM_CURE = "write a norm as sqrt(sum(i, 1, n, x[i]^2)), and an absolute value as abs(x)";

const CURES = cures({
  "%": "write a remainder as mod(a, b)",
  "//": "write a/b, or floor(a/b) to round down",
  "!": "write a factorial as prod(i, 1, k, i)",
  "? \\begin": "write cases as if(a < b, p, q)",
  "&& &": "write a chain such as a <= x <= b, or nest one if(...) in another",
  "‖": NORM_CURE,
  "' @": "there are no vectors or matrices; write sum(i, 1, n, x[i]^2) and the like",
  "…": "write a long sum as sum(i, 1, n, x[i])",
  ".": "a point belongs inside a number, as in 0.5; multiply with *",
  "=< =>": "write <= or >=",
  "< <= > >= = !=": "a comparison belongs in a constraint or in if(a < b, p, q)",
  "¼ ½ ¾": "write a mixed number as a decimal, as in 2.5",
  _: "only x takes a subscript",
});

export class Cursor {
  readonly text: string;
  readonly scope: Scope;
  /** The running indices of the sums that are open, outermost first. */
  readonly indices: string[] = [];
  /** The indices of sums without brackets that have ended, to explain a later use of them. */
  readonly endedIndices = new Set<string>();
  /** Whether the innermost open bracket is a bar, so that another bar may close it. */
  betweenBars = false;
  previous: Token;
  /** Last token first, so that the parts of a split word can be put back cheaply. */
  private readonly pending: Token[];
  private depth = 0;

  constructor(text: string, scope: Scope) {
    if (text.length > LIMITS.formulaCharacters) {
      const limit = LIMITS.formulaCharacters.toLocaleString("en-US");
      const span = { start: LIMITS.formulaCharacters, end: text.length };
      throw new FormulaError(text, span, `a formula may have at most ${limit} characters; shorten it with sum(...)`);
    }
    this.text = text;
    this.scope = scope;
    this.pending = tokenize(text, (word) => scope.value(word) !== undefined).reverse();
    this.previous = { kind: "end", text: "", start: 0, end: 0 };
  }

  peek(ahead = 0): Token {
    return this.pending[Math.max(0, this.pending.length - 1 - ahead)];
  }

  next(): Token {
    this.previous = this.peek();
    if (this.pending.length > 1) this.pending.pop();
    return this.previous;
  }

  replaceNext(tokens: readonly Token[]): void {
    this.pending.pop();
    this.pending.push(...tokens.toReversed());
  }

  sees(symbol: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === "symbol" && token.text === symbol;
  }

  accept(symbol: string): boolean {
    const seen = this.sees(symbol);
    if (seen) this.next();
    return seen;
  }

  /** Whether the next token follows the last with no space between. */
  touches(): boolean {
    return this.peek().start <= this.previous.end;
  }

  /** From the start of `first` to the end of the last token read. */
  since(first: Span): Span {
    return { start: first.start, end: this.previous.end };
  }

  meaning(word: string): Shape | undefined {
    const level = this.indices.lastIndexOf(word);
    return level < 0 ? this.scope.value(word) : { kind: "index", name: word, level };
  }

  nested<Result>(read: () => Result, betweenBars = this.betweenBars): Result {
    if (++this.depth > LIMITS.formulaNesting) {
      this.fail(this.previous, `a formula may have at most ${LIMITS.formulaNesting} levels of nesting; flatten it`);
    }
    const outer = this.betweenBars;
    this.betweenBars = betweenBars;
    const result = read();
    this.betweenBars = outer;
    this.depth--;
    return result;
  }

  quote(span: Span): string {
    return excerpt(this.text, span);
  }

  fail(span: Span, complaint: string): never {
    throw new FormulaError(this.text, span, complaint);
  }

  unexpected(expected: string): never {
    const token = this.peek();
    if (token.kind === "end") this.fail(token, `the formula ends too soon; expected ${expected}`);
    if (/^\d,\d/.test(this.text.slice(token.start - 1, token.end + 1))) {
      this.fail(token, "this looks like a decimal comma; write a point, as in 0.5, and no separators for thousands");
    }
    const cure = token.kind === "symbol" ? CURES.get(token.text) : undefined;
    this.fail(token, `unexpected ${this.quote(token)}; ${cure ?? `expected ${expected}`}`);
  }
}
