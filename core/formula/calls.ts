/** Functions, with their operands in brackets or, as in `\sin 2x` and `√x`, without. */
import { inBrackets, isOpening, isPlainOpening, readBracketed } from "./brackets.ts";
import type { Cursor } from "./cursor.ts";
import { varies } from "./dependence.ts";
import type { Span } from "./error.ts";
import { readAtom, readOperand } from "./operands.ts";
import { readChain, readExpression, readPower, readSigned, seesImplicitFactor } from "./parser.ts";
import type { Callable } from "./scope.ts";
import { readSeries } from "./series.ts";
import { combine, type Node, numberAt } from "./tree.ts";

export function readCall(cursor: Cursor, callable: Callable): Node {
  const { name } = callable;
  if (name === "sum" || name === "prod") return readSeries(cursor, name);
  const first = cursor.next();
  if (name === "if") return readBranch(cursor, first);
  const isLatexRoot = name === "sqrt" && cursor.text[first.start] === "\\";
  const order = isLatexRoot && cursor.sees("[") ? readBracketed(cursor) : undefined;
  const base = name === "log" && cursor.accept("_") ? readScript(cursor) : undefined;
  const exponent = cursor.accept("^") ? readSigned(cursor, readScript) : undefined;
  if (exponent?.kind === "negate") {
    const span = cursor.since(first);
    cursor.fail(span, `${cursor.quote(span)} is ambiguous; write asin(x) for an inverse, or 1/sin(x) for a reciprocal`);
  }
  const inBraces = cursor.sees("{") && !isOpening(cursor.peek(1));
  const operands = readOperands(cursor, callable, first);
  const span = cursor.since(first);
  if (cursor.sees("^") && (exponent || (inBraces && name !== "sqrt"))) {
    cursor.fail(cursor.peek(), "this exponent is ambiguous; write sin(x)^2 or sin(x^2)");
  }
  let call = build(name, operands, span);
  if (base) call = logarithm(operands, base, span);
  if (order) call = root(operands, order, span);
  return exponent ? { kind: "power", base: call, exponent, ...span } : call;
}

export function readScript(cursor: Cursor): Node {
  return isPlainOpening(cursor.peek()) ? readBracketed(cursor) : readAtom(cursor);
}

function readBranch(cursor: Cursor, first: Span): Node {
  const usage = "if(a < b, p, q)";
  if (!isPlainOpening(cursor.peek())) cursor.unexpected(`"(", as in ${usage}`);
  const parts = inBrackets(cursor, () => ({
    condition: readChain(cursor),
    whenTrue: readAfterComma(cursor, usage),
    whenFalse: readAfterComma(cursor, usage),
  }));
  return { kind: "branch", ...parts, ...cursor.since(first) };
}

export function readAfterComma(cursor: Cursor, usage: string): Node {
  if (!cursor.accept(",")) cursor.unexpected(`",", as in ${usage}`);
  return readExpression(cursor);
}

function readOperands(cursor: Cursor, callable: Callable, first: Span): Node[] {
  const { name, fewest, most, usage = `${name}(${fewest === 1 ? "x" : "a, b"})` } = callable;
  if (!isPlainOpening(cursor.peek())) {
    if (most > 1 || !(seesImplicitFactor(cursor) || cursor.sees("|"))) cursor.unexpected(`"(", as in ${usage}`);
    return [cursor.nested(() => readBareOperand(cursor, name, first))];
  }
  const readList = (): Node[] => {
    const operands = [readExpression(cursor)];
    while (operands.length < fewest || (operands.length < most && cursor.sees(","))) {
      operands.push(readAfterComma(cursor, usage));
    }
    return operands;
  };
  const cure = name === "log" ? "; for another base write log(x)/log(b)" : `, as in ${usage}`;
  const isList = most === Infinity && cursor.sees("[", 1) && holdsOnlyList(cursor);
  return inBrackets(cursor, isList ? () => inBrackets(cursor, readList) : readList, cure);
}

/** Tells `max([a, b])` from `max([a + b], c)`. */
function holdsOnlyList(cursor: Cursor): boolean {
  let ahead = 2;
  for (let depth = 1; depth > 0 && cursor.peek(ahead).kind !== "end"; ahead++) {
    depth += cursor.sees("[", ahead) ? 1 : cursor.sees("]", ahead) ? -1 : 0;
  }
  return cursor.sees(")", ahead);
}

/** Textbooks let `sin` reach over coefficients up to the first variable. Readers disagree on anything longer. */
function readBareOperand(cursor: Cursor, name: string, first: Span): Node {
  const refuse = (): never => {
    const typed = cursor.quote({ start: first.start, end: cursor.peek().end });
    cursor.fail(cursor.peek(), `${typed} is ambiguous; put brackets around the operand, as in ${name}(2*x)`);
  };
  const seesFactor = (): boolean =>
    seesImplicitFactor(cursor) && !(cursor.peek().kind === "word" && cursor.scope.callable(cursor.peek().text));
  if (name === "sqrt" || name === "cbrt") {
    const operand = readOperand(cursor);
    return seesFactor() || cursor.sees("^") ? refuse() : operand;
  }
  const start = cursor.peek();
  const parts = [{ node: readPower(cursor), inverse: false }];
  const complete = (): boolean => varies(parts[parts.length - 1].node);
  while (seesFactor()) {
    if (complete() || cursor.peek().kind === "number" || isOpening(cursor.peek())) refuse();
    parts.push({ node: readPower(cursor), inverse: false });
  }
  if (cursor.sees("/") || (cursor.sees("*") && !complete())) refuse();
  return parts.length === 1 ? parts[0].node : { kind: "multiply", parts, ...cursor.since(start) };
}

function build(name: string, operands: readonly Node[], span: Span): Node {
  const square = (base: Node): Node => ({ kind: "power", base, exponent: numberAt(2, span), ...span });
  if (name === "pow") return { kind: "power", base: operands[0], exponent: operands[1], ...span };
  if (name === "square") return square(operands[0]);
  if (name !== "hypot") return { kind: "call", name, operands, ...span };
  const parts = operands.map((operand) => ({ node: square(operand), inverse: false }));
  return build("sqrt", [{ kind: "add", parts, ...span }], span);
}

function logarithm(operands: readonly Node[], base: Node, span: Span): Node {
  const literal = base.kind === "number" ? base.value : undefined;
  if (literal === 2 || literal === 10) return build(`log${literal}`, operands, span);
  return combine("multiply", build("log", operands, span), build("log", [base], span), true, span);
}

function root(operands: readonly Node[], order: Node, span: Span): Node {
  if (order.kind === "number" && order.value === 3) return build("cbrt", operands, span);
  return build("pow", [operands[0], combine("multiply", numberAt(1, span), order, true, span)], span);
}
