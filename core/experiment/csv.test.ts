import { expect, test } from "vitest";
import { csvLine } from "./csv.ts";

test.each<[unknown[], string]>([
  [[-1.5, -1e-9, 0.1 + 0.2, NaN, Infinity, null, undefined, true], "-1.5,-1e-9,0.30000000000000004,,,,,true"],
  [["=1+1", "+1", "-1", "@a", "a=b"], "'=1+1,'+1,'-1,'@a,a=b"],
  [["\t=1", "\r=1", "a;=1"], '"\'\t=1","\'\r=1","a;=1"'],
  [['say "a,b"', "two\nlines", [-1, 2], { a: 1 }], '"say ""a,b""","two\nlines","[-1,2]","{""a"":1}"'],
])("%j is written as %s", (fields, line) => {
  expect(csvLine(fields)).toBe(line);
});
