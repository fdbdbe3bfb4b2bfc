/** Reads a whole text, with what people leave around a formula when they paste it. */
import { Cursor } from "./cursor.ts";
import { readChain, readExpression } from "./parser.ts";
import type { Scope } from "./scope.ts";
import type { Token } from "./tokens.ts";
import type { Chain, Node } from "./tree.ts";

export function readFormula(text: string, scope: Scope): Node {
  const cursor = new Cursor(text, scope);
  skipHeading(cursor);
  return readToEnd(cursor, readExpression);
}

export function readConstraint(text: string, scope: Scope): Chain {
  const cursor = new Cursor(text, scope);
  const chain = readToEnd(cursor, readChain);
  for (const span of chain.signs) {
    const { sign } = span;
    if (sign === "!=") cursor.fail(span, "a constraint cannot rule out single values; use <=, >= or =");
    if (sign === "<" || sign === ">") cursor.fail(span, `a constraint includes its boundary; write ${sign}=`);
  }
  return chain;
}

function readToEnd<Result>(cursor: Cursor, read: (cursor: Cursor) => Result): Result {
  if (cursor.peek().kind === "end") cursor.fail(cursor.peek(), "the formula is empty; type one, such as 1 + 2^3");
  const result = read(cursor);
  if (cursor.peek(1).kind === "end" && (cursor.sees(";") || cursor.sees("."))) cursor.next();
  const token = cursor.peek();
  if (token.kind === "end") return result;
  if (")]}".includes(token.text)) cursor.fail(token, `this "${token.text}" closes nothing; remove it, or open it`);
  cursor.unexpected("an operator or the end of the formula");
}

/** Skips `f(x, y) =`, `f =`, `@(x)`, `lambda x, y:` and `(x, y) =>`. */
function skipHeading(cursor: Cursor): void {
  const { kind, text } = cursor.peek();
  if (kind === "word" && !cursor.meaning(text) && !cursor.scope.callable(text)) {
    const length = cursor.sees("(", 1) ? pastList(cursor, 2, ")") : 1;
    if (cursor.sees("=", length) || cursor.sees(":=", length)) skip(cursor, 2, length + 1);
  }
  if (cursor.sees("@") && cursor.sees("(", 1)) skip(cursor, 2, pastList(cursor, 2, ")"));
  else if (cursor.peek().text === "lambda") skip(cursor, 1, pastList(cursor, 1, ":"));
  else if (cursor.sees("(") && cursor.sees("=>", pastList(cursor, 1, ")")))
    skip(cursor, 1, pastList(cursor, 1, ")") + 1);
  else if (cursor.peek().text === "x" && cursor.sees("=>", 1)) skip(cursor, 0, 2);
}

/** How far ahead a list of arguments ends, or 0 if this is not one. */
function pastList(cursor: Cursor, ahead: number, close: string): number {
  for (let at = ahead; cursor.peek(at).kind !== "end"; at++) {
    const { kind, text } = cursor.peek(at);
    if (cursor.sees(close, at)) return at + 1;
    if (kind === "symbol" && !",;_{}.…".includes(text)) break;
  }
  return 0;
}

/** The order of the arguments cannot change which variable comes first, so a heading that suggests it is refused. */
function skip(cursor: Cursor, listStart: number, length: number): void {
  const tokens: Token[] = Array.from({ length }, () => cursor.next());
  let position = 1;
  for (const token of tokens.slice(listStart)) {
    if (token.text === ",") position++;
    const meaning = token.kind === "word" && /^[yz]$/.test(token.text) ? cursor.meaning(token.text) : undefined;
    if (meaning?.kind === "variable" && meaning.position !== position) {
      cursor.fail(token, `${token.text} is always variable ${meaning.position}; use x, y, z in that order`);
    }
  }
}
