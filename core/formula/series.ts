/** Sums and products over an index: `sum(i, 1, n, ...)` and `\sum_{i=1}^{n} ...`. */
import { inBrackets, isPlainOpening } from "./brackets.ts";
import { readAfterComma, readScript } from "./calls.ts";
import type { Cursor } from "./cursor.ts";
import { dependence, holds } from "./dependence.ts";
import { readExpression, readFactors } from "./parser.ts";
import { combine, type Node, numberAt } from "./tree.ts";

interface Range {
  readonly name: string;
  readonly from: Node;
  readonly to: Node;
}

export function readSeries(cursor: Cursor, operator: "sum" | "prod"): Node {
  const followsOperator = ["/", "^"].includes(cursor.previous.text);
  const first = cursor.next();
  const usage = `${operator}(i, 1, n, x[i]^2)`;
  const level = cursor.indices.length;
  const over = (range: Range, readBody: () => Node): Range & { body: Node } => {
    for (const bound of [range.from, range.to]) {
      const { onVariables, hasSeries } = dependence(bound);
      const fault = onVariables ? "depends on the variables" : hasSeries ? "holds a sum" : undefined;
      if (fault) cursor.fail(bound, `the bound ${cursor.quote(bound)} ${fault}; use numbers, constants, n or an index`);
    }
    cursor.indices.push(range.name);
    const body = readBody();
    cursor.indices.pop();
    return { ...range, body };
  };

  const readAsCall = (): Range & { body: Node } => {
    if (!cursor.sees(",", 1)) cursor.fail(first, `${operator} needs an index and its bounds, as in ${usage}`);
    const name = readIndexName(cursor);
    const range = { name, from: readAfterComma(cursor, usage), to: readAfterComma(cursor, usage) };
    return over(range, () => readAfterComma(cursor, usage));
  };
  const readAsSign = (): Range & { body: Node } => {
    const range = readScripts(cursor, operator);
    const series = over(range, () => readBareBody(cursor, level, operator === "prod" || followsOperator));
    cursor.endedIndices.add(range.name);
    return series;
  };

  if (!isPlainOpening(cursor.peek()) && !cursor.sees("_") && !cursor.sees("^")) {
    cursor.fail(first, `${operator} needs an index and its bounds, as in ${usage} or \\${operator}_{i=1}^{n} x_i^2`);
  }
  const series = isPlainOpening(cursor.peek()) ? inBrackets(cursor, readAsCall, `, as in ${usage}`) : readAsSign();
  return { kind: "series", operator, level, ...series, ...cursor.since(first) };
}

function readIndexName(cursor: Cursor): string {
  const token = cursor.peek();
  if (token.kind !== "word") cursor.unexpected("a name for the index, such as i");
  const taken = cursor.scope.value(token.text);
  if ((taken && taken.kind !== "constant") || cursor.scope.callable(token.text)) {
    cursor.fail(token, `${cursor.quote(token)} already has a meaning; name the index i, j or k`);
  }
  return cursor.next().text;
}

/** `_{i=a}^{b}` gives both bounds; `_i`, `_{i<b}` and `_{i>a}` take the missing ones from 1..n. */
function readScripts(cursor: Cursor, operator: string): Range {
  const first = cursor.previous;
  const usage = `\\${operator}_{i=1}^{n}`;
  let upper = cursor.accept("^") ? readScript(cursor) : undefined;
  if (!cursor.accept("_")) cursor.unexpected(`the index, as in ${usage}`);
  const readLower = (): { name: string; sign?: string; bound?: Node } => {
    const name = readIndexName(cursor);
    const sign = ["=", "<", "<=", ">", ">="].find((candidate) => cursor.accept(candidate));
    return { name, sign, bound: sign ? readExpression(cursor) : undefined };
  };
  const { name, sign, bound }: ReturnType<typeof readLower> = isPlainOpening(cursor.peek())
    ? inBrackets(cursor, readLower, `, as in ${usage}`)
    : { name: readIndexName(cursor) };
  if (!upper && cursor.accept("^")) upper = readScript(cursor);

  const span = cursor.since(first);
  const one = numberAt(1, span);
  const isUpper = sign === "<" || sign === "<=";
  const edge = bound && (sign === "<" || sign === ">") ? combine("add", bound, one, isUpper, bound) : bound;
  const dimension = cursor.scope.value("n");
  const to = isUpper ? edge : (upper ?? (sign !== "=" && dimension ? { ...dimension, ...span } : undefined));
  if (!to || (isUpper && upper)) cursor.fail(span, `${cursor.quote(span)} needs one upper bound, as in ${usage}`);
  return { name, from: isUpper ? one : (edge ?? one), to };
}

/** The body runs to the next + or -. Where it matters whether a last factor is inside, it has to hold the index. */
function readBareBody(cursor: Cursor, level: number, reachMatters: boolean): Node {
  const first = cursor.peek();
  const parts = cursor.nested(() => readFactors(cursor));
  const last = parts[parts.length - 1].node;
  if (parts.length === 1) return last;
  if (reachMatters && !holds(dependence(last).indices, level)) {
    cursor.fail(last, `it is ambiguous whether ${cursor.quote(last)} is inside the product or sum; add brackets`);
  }
  return { kind: "multiply", parts, ...cursor.since(first) };
}
