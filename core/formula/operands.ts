/** Numbers, names, subscripted variables and fractions. */
import { LIMITS } from "../limits.ts";
import { isOpening, isPlainOpening, readBracketed } from "./brackets.ts";
import { readCall } from "./calls.ts";
import type { Cursor } from "./cursor.ts";
import { dependence, varies } from "./dependence.ts";
import type { Span } from "./error.ts";
import { combine, type Node, numberAt } from "./tree.ts";
import { joinSubscript, separateWord } from "./words.ts";

export function readOperand(cursor: Cursor): Node {
  const token = cursor.peek();
  if (token.kind === "number") return readNumber(cursor);
  if (token.kind === "word") return readWord(cursor);
  if (isOpening(token)) return readBracketed(cursor);
  if (!cursor.accept("\\frac")) cursor.unexpected("a number, a name or a bracket");
  const above = readLatexArgument(cursor);
  const below = readLatexArgument(cursor);
  return combine("multiply", above, below, true, cursor.since(token));
}

function readNumber(cursor: Cursor): Node {
  const token = cursor.next();
  const value = Number(token.text);
  if (!Number.isFinite(value)) cursor.fail(token, `${cursor.quote(token)} is too large; numbers end near 1.8e308`);
  return numberAt(value, token);
}

/** A group in braces or, as in `\frac12`, a single character. */
function readLatexArgument(cursor: Cursor): Node {
  const token = cursor.peek();
  if (isPlainOpening(token)) return readBracketed(cursor);
  if (token.kind === "number" && /^\d\d+$/.test(token.text)) {
    cursor.replaceNext([
      { ...token, text: token.text[0], end: token.start + 1 },
      { ...token, text: token.text.slice(1), start: token.start + 1 },
    ]);
  }
  return readAtom(cursor);
}

/** A number or a name, and nothing after it: a subscript or a bound written without braces. */
export function readAtom(cursor: Cursor): Node {
  if (cursor.peek().kind === "number") return readNumber(cursor);
  if (cursor.peek().kind === "word") separateWord(cursor);
  const shape = cursor.peek().kind === "word" ? cursor.meaning(cursor.peek().text) : undefined;
  if (shape === undefined) cursor.unexpected("a number, a name or a bracket");
  const { start, end } = cursor.next();
  return shape.kind === "variable" && !shape.lettered
    ? subscripted(cursor, numberAt(shape.position, { start, end }), { start, end })
    : { start, end, ...shape };
}

function readWord(cursor: Cursor): Node {
  if (!joinSubscript(cursor)) separateWord(cursor);
  joinSubscript(cursor);
  const token = cursor.peek();
  const callable = cursor.meaning(token.text) ? undefined : cursor.scope.callable(token.text);
  if (callable) return readCall(cursor, callable);
  const node = readAtom(cursor);
  const indexed = cursor.sees("[") && cursor.touches();
  if (node.kind !== "variable" || token.text !== "x") {
    if (!indexed) return node;
    if (cursor.scope.isList?.(token.text))
      return { kind: "call", name: "entry", operands: [node, readBracketed(cursor)], ...cursor.since(token) };
    cursor.fail(
      cursor.peek(),
      `only ${cursor.scope.isList ? "a list" : "x"} takes an index; to multiply, write ${token.text}*(...)`,
    );
  }
  if (indexed) return subscripted(cursor, readBracketed(cursor), token);
  if (cursor.accept("_")) return subscripted(cursor, readSubscript(cursor), token);
  return cursor.sees("(") || cursor.sees("[") ? readMatlabIndex(cursor, node) : node;
}

function readSubscript(cursor: Cursor): Node {
  if (isPlainOpening(cursor.peek())) return readBracketed(cursor);
  const typed = cursor.peek();
  const index = readAtom(cursor);
  const runsOn = cursor.peek().start < typed.end && cursor.meaning(cursor.peek().text)?.kind !== "variable";
  if (runsOn || (typed.kind === "number" && /e/i.test(typed.text))) {
    cursor.fail(typed, `the subscript ${cursor.quote(typed)} is ambiguous; put it in brackets, as in x[i*j] or x[i]*j`);
  }
  return index;
}

/** `x(2)` and `x(i)` are MATLAB's entries, `x(1 - y)` is a product, and `x(i + 1)` could be either. */
function readMatlabIndex(cursor: Cursor, x: Node): Node {
  const inner = cursor.peek(1);
  const isIndex = (text: string): boolean => ["index", "dimension"].includes(cursor.meaning(text)?.kind ?? "");
  const alone = cursor.sees(")", 2) || cursor.sees("]", 2);
  if (alone && (/^\d+$/.test(inner.text) || isIndex(inner.text))) return subscripted(cursor, readBracketed(cursor), x);
  let counts = false;
  for (let ahead = 1, depth = 1; depth > 0; ahead++) {
    const { kind, text } = cursor.peek(ahead);
    if (kind === "symbol") depth += "([".includes(text) ? 1 : ")]".includes(text) ? -1 : 0;
    else if (kind === "word" && isIndex(text)) counts = true;
    else if (kind !== "number" && cursor.meaning(text)?.kind !== "constant") return x;
  }
  if (!counts) return x;
  cursor.fail(
    cursor.peek(),
    "a bracket after x is ambiguous here; write x[i + 1] for a variable or x*(i + 1) for a product",
  );
}

function subscripted(cursor: Cursor, index: Node, first: Span): Node {
  const span = cursor.since(first);
  const typed = cursor.quote(span);
  if (varies(index)) cursor.fail(span, `the index of ${typed} depends on the variables; to multiply, write x*(...)`);
  if (dependence(index).hasSeries) cursor.fail(span, `the index of ${typed} holds a sum; write it in closed form`);
  const literal = index.kind === "negate" ? index.operand : index;
  if (literal.kind !== "number") return { kind: "element", index, ...span };
  const position = literal === index ? literal.value : -literal.value;
  if (position < 1) cursor.fail(span, `there is no ${typed}; variables count from 1, so they run from x[1] to x[n]`);
  if (position > LIMITS.variables) cursor.fail(span, `${typed} is past the limit of a million variables`);
  if (!Number.isInteger(position)) cursor.fail(span, `the index of ${typed} must be a whole number`);
  return { kind: "variable", position, lettered: false, ...span };
}
