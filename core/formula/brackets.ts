/** Brackets of every shape, and bars, which look the same whether they open or close. */
import { type Cursor, NORM_CURE } from "./cursor.ts";
import { readExpression } from "./parser.ts";
import type { Token } from "./tokens.ts";
import type { Node } from "./tree.ts";

const BRACKETS: ReadonlyMap<string, { readonly close: string; readonly applies?: string }> = new Map([
  ["(", { close: ")" }],
  ["[", { close: "]" }],
  ["{", { close: "}" }],
  ["\\{", { close: "\\}" }],
  ["|", { close: "|", applies: "abs" }],
  ["\\lvert", { close: "\\rvert", applies: "abs" }],
  ["⌊", { close: "⌋", applies: "floor" }],
  ["⌈", { close: "⌉", applies: "ceil" }],
]);
const CLOSERS = new Set([...BRACKETS.values()].map(({ close }) => close));

export function isOpening(token: Token): boolean {
  return token.kind === "symbol" && BRACKETS.has(token.text);
}

/** A bracket that only groups, as the one around a function's operands does. */
export function isPlainOpening(token: Token): boolean {
  return isOpening(token) && BRACKETS.get(token.text)?.applies === undefined;
}

export function startsOperand(token: Token): boolean {
  return token.kind === "number" || token.kind === "word" || token.text === "\\frac" || isOpening(token);
}

/** Reads the bracket that comes next, with `read` for what is inside it. */
export function inBrackets<Result>(cursor: Cursor, read: () => Result, cure = ""): Result {
  const open = cursor.next();
  const close = BRACKETS.get(open.text)?.close ?? ")";
  const result = cursor.nested(read, close === "|");
  if (cursor.accept(close)) return result;
  if (cursor.peek().kind === "end") cursor.fail(open, `this ${cursor.quote(open)} is never closed; add "${close}"`);
  cursor.unexpected(`"${close}"${cure}`);
}

export function readBracketed(cursor: Cursor): Node {
  const open = cursor.peek();
  const doubled = cursor.sees("|") && cursor.sees("|", 1);
  const inner = inBrackets(cursor, () => readExpression(cursor));
  const name = BRACKETS.get(open.text)?.applies;
  if (name === undefined) return inner;
  const span = cursor.since(open);
  if (doubled && inner.kind === "call") cursor.fail(span, `${cursor.quote(span)} is ambiguous; ${NORM_CURE}`);
  return { kind: "call", name, operands: [inner], ...span };
}

/**
 * Whether the bar that follows an operand closes the bars that are open. It does unless a factor follows and the
 * bar after that could close it, as in `|x - 2|y||`. If that second bar could also open, as in `|x|y|z|`, there is
 * no telling.
 */
export function closesBars(cursor: Cursor): boolean {
  if (!cursor.betweenBars) return false;
  if (cursor.sees("|", 1) || !startsOperand(cursor.peek(1))) return true;
  let depth = 0;
  let ahead = 1;
  for (; depth > 0 || !cursor.sees("|", ahead); ahead++) {
    const token = cursor.peek(ahead);
    if (token.text !== "|") depth += isOpening(token) ? 1 : CLOSERS.has(token.text) ? -1 : 0;
    if (depth < 0 || token.kind === "end") return true;
  }
  const before = cursor.peek(ahead - 1);
  if (before.kind === "symbol" && !CLOSERS.has(before.text)) return true;
  const barsOnly = cursor.sees("|", ahead + 1) && !startsOperand(cursor.peek(ahead + 2));
  if (barsOnly) return false;
  cursor.fail(
    cursor.peek(),
    'this "|" is ambiguous, as it could open or close; write abs(...), or put * between factors',
  );
}
