/** The operators, from the loosest to the tightest: comparisons, + and -, * and /, signs, powers. */
import { closesBars, startsOperand } from "./brackets.ts";
import type { Cursor } from "./cursor.ts";
import { readOperand } from "./operands.ts";
import type { Chain, Node, Part, Sign } from "./tree.ts";

const SIGNS: readonly Sign[] = ["<", "<=", ">", ">=", "=", "!="];

export function readChain(cursor: Cursor): Chain {
  const sides = [readExpression(cursor)];
  const signs: Chain["signs"][number][] = [];
  while (true) {
    const sign = SIGNS.find((candidate) => cursor.sees(candidate));
    if (sign === undefined) break;
    const { start, end } = cursor.next();
    signs.push({ sign, start, end });
    sides.push(readExpression(cursor));
  }
  if (signs.length === 0) cursor.unexpected("a comparison such as <=, >= or =");
  return { sides, signs };
}

export function readExpression(cursor: Cursor): Node {
  const first = cursor.peek();
  const parts: Part[] = [{ node: readTerm(cursor), inverse: false }];
  while (cursor.sees("+") || cursor.sees("-")) {
    const inverse = cursor.next().text === "-";
    parts.push({ node: readTerm(cursor), inverse });
  }
  return parts.length === 1 ? parts[0].node : { kind: "add", parts, ...cursor.since(first) };
}

export function readTerm(cursor: Cursor): Node {
  const first = cursor.peek();
  const parts = readFactors(cursor);
  return parts.length === 1 ? parts[0].node : { kind: "multiply", parts, ...cursor.since(first) };
}

export function readFactors(cursor: Cursor): Part[] {
  const first = cursor.peek();
  const parts: Part[] = [{ node: readFactor(cursor), inverse: false }];
  while (true) {
    if (cursor.sees("*") || cursor.sees("/")) {
      const inverse = cursor.next().text === "/";
      parts.push({ node: readFactor(cursor), inverse });
    } else if (seesImplicitFactor(cursor)) {
      if (cursor.peek().kind === "number") {
        cursor.fail(cursor.peek(), `an operator is missing before ${cursor.quote(cursor.peek())}; write *, ^ or +`);
      }
      const node = readPower(cursor);
      if (parts[parts.length - 1].inverse) {
        const span = { start: node.start, end: cursor.previous.end };
        cursor.fail(span, `${cursor.quote(cursor.since(first))} is ambiguous; use brackets, as in (1/2)*x or 1/(2*x)`);
      }
      parts.push({ node, inverse: false });
    } else return parts;
  }
}

export function seesImplicitFactor(cursor: Cursor): boolean {
  return cursor.sees("|") ? !closesBars(cursor) : startsOperand(cursor.peek());
}

function readFactor(cursor: Cursor): Node {
  return readSigned(cursor, readPower);
}

export function readSigned(cursor: Cursor, read: (cursor: Cursor) => Node): Node {
  const first = cursor.peek();
  let negative = false;
  while (cursor.sees("+") || cursor.sees("-")) negative = negative !== (cursor.next().text === "-");
  const operand = read(cursor);
  return negative ? { kind: "negate", operand, ...cursor.since(first) } : operand;
}

export function readPower(cursor: Cursor): Node {
  const first = cursor.peek();
  return raise(cursor, readOperand(cursor), first.start);
}

function raise(cursor: Cursor, base: Node, start: number): Node {
  if (!cursor.accept("^")) return base;
  const exponent = readSigned(cursor, readExponent);
  const power: Node = { kind: "power", base, exponent, start, end: cursor.previous.end };
  refuseRunOn(cursor, base, exponent, start);
  return power;
}

function readExponent(cursor: Cursor): Node {
  const first = cursor.peek();
  const operand = readOperand(cursor);
  if (!cursor.sees("^")) return operand;
  if (first.text === "{") {
    cursor.fail(cursor.peek(), "two exponents in a row are ambiguous; write (a^b)^c or a^(b^c)");
  }
  return cursor.nested(() => raise(cursor, operand, first.start));
}

/** `x^2y` is how polynomials are written, but `e^2x` and `2^xy` may mean either of two things. */
function refuseRunOn(cursor: Cursor, base: Node, exponent: Node, start: number): void {
  const next = cursor.peek();
  const runsOn = (next.kind === "word" && cursor.text[next.start] !== "\\") || cursor.sees("(");
  if (!runsOn || !cursor.touches() || cursor.previous.kind === "symbol") return;
  if (base.kind !== "number" && exponent.kind === "number" && !exponent.symbol) return;
  const typed = cursor.quote({ start, end: next.end });
  cursor.fail(next, `${typed} is ambiguous; use brackets or *, as in e^(2*x) or e^2*x`);
}
