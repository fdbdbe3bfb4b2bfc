import { expect, test } from "vitest";
import { readPoints } from "./points-text.ts";

test.each(["1, 2\n3, -4\n", "1\t2\r\n3\t−4", "(1, 2)\n\n(3, -4)", "[[1, 2],\n [3, -4]]"])("reads %j", (text) => {
  expect(JSON.stringify(readPoints(text))).toBe("[[1,2],[3,-4]]");
});

test.each(["1, 2\n3", "1, 2\n3, four"])("names the line at fault in %j", (text) => {
  expect(readPoints(text)).toMatch(/^Line 2/);
});
