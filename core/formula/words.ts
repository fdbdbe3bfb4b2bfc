/** Reads a word such as `ax1x2` as names run together, when there is just one way to do so. */
import { unknownName } from "../spelling.ts";
import { type Cursor, NORM_CURE } from "./cursor.ts";
import { FUNCTION_NAMES } from "./scope.ts";
import { LONGEST_NAME, type Token } from "./tokens.ts";

/** Makes sure that the next token, a word, is a single known name, or refuses it. */
export function separateWord(cursor: Cursor): void {
  const token = cursor.peek();
  if (cursor.meaning(token.text) || cursor.scope.callable(token.text) || joinSubscript(cursor)) return;
  const [parts, otherParts] = maySplit(cursor, token) ? readings(cursor, token.text) : [];
  if (parts === undefined || new Set(parts).size < parts.length) refuseUnknown(cursor, token);
  const refuse = (other: string): never =>
    cursor.fail(token, `${cursor.quote(token)} is ambiguous; write ${other} or ${parts.join("*")}`);
  if (otherParts) refuse(otherParts.join("*"));
  let start = token.start;
  const tokens = parts.map((text, at): Token => {
    const kind = cursor.meaning(text)?.kind;
    if (parts[at - 1] === "x" && (kind === "index" || kind === "dimension")) refuse(`x[${text}]`);
    const end = at === parts.length - 1 ? token.end : Math.min(start + text.length, token.end);
    const part: Token = { kind: "word", text, start, end };
    start = end;
    return part;
  });
  cursor.replaceNext(tokens);
}

/** `a_{1}`, `a₁` and `\alpha_1` spell the constants `a_1` or `a1`, and `alpha_1`. */
export function joinSubscript(cursor: Cursor): boolean {
  if (!cursor.sees("_", 1)) return false;
  const braced = cursor.sees("{", 2) && cursor.sees("}", 4);
  const first = cursor.peek();
  const subscript = cursor.peek(braced ? 3 : 2).text;
  const text = [`${first.text}_${subscript}`, first.text + subscript].find(
    (name, at) => (at === 0 || /^\d+$/.test(subscript)) && cursor.meaning(name)?.kind === "constant",
  );
  if (text === undefined) return false;
  for (let skipped = braced ? 4 : 2; skipped > 0; skipped--) cursor.next();
  cursor.replaceNext([{ kind: "word", text, start: first.start, end: cursor.peek().end }]);
  return true;
}

/** A word that starts with a function's name is more likely a slip (`tanx`, `sinn`) than a product. */
function maySplit({ scope }: Cursor, { text, whole }: Token): boolean {
  if (!scope.splitsWords || whole || text.length > 4 * LONGEST_NAME) return false;
  return ![2, 3, 4].some((length) => scope.callable(text.slice(0, length)));
}

/** Up to two ways to cut the word into names, of which the last may be a function's. */
function readings(cursor: Cursor, word: string): string[][] {
  const called = cursor.sees("(", 1);
  const from: string[][][] = [];
  from[word.length] = [[]];
  for (let start = word.length - 1; start >= 0; start--) {
    from[start] = [];
    if (/\d/.test(word[start])) continue;
    for (let end = Math.min(word.length, start + LONGEST_NAME); end > start; end--) {
      if (from[end].length === 0) continue;
      const name = word.slice(start, end);
      if (!cursor.meaning(name) && !(called && end === word.length && cursor.scope.callable(name))) continue;
      from[start] = [...from[start], ...from[end].map((rest) => [name, ...rest])].slice(0, 2);
    }
  }
  return from[0];
}

function refuseUnknown(cursor: Cursor, token: Token): never {
  const { text } = token;
  if (cursor.endedIndices.has(text)) {
    cursor.fail(token, `"${text}" is outside its sum, which ends at the first + or -; put the terms in brackets`);
  }
  if (text === "norm") cursor.fail(token, `unknown function "norm"; ${NORM_CURE}`);
  const values = [...cursor.indices, ...cursor.scope.names];
  if (cursor.sees("(", 1) && text.length > 1) {
    cursor.fail(token, unknownName("function", text, [...FUNCTION_NAMES, ...values]));
  }
  cursor.fail(token, unknownName("name", text, text.length > 1 ? [...values, ...FUNCTION_NAMES] : values));
}
