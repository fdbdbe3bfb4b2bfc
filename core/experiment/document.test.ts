import { describe, expect, test, vi } from "vitest";
import { decodeText, parseDocument } from "./document.ts";
import { refusalOf } from "./experiments.testing.ts";

const TEXT = '{\n"title": "Vallée – 2 €"}';

describe("decoding", () => {
  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ])("reads %s", (_, bytes) => {
    const warn = vi.fn();
    expect(decodeText(bytes, warn)).toBe(TEXT);
    expect(warn).not.toHaveBeenCalled();
  });

  test("says so when it takes a file for Windows-1252", () => {
    const warn = vi.fn();
    expect(decodeText(Buffer.from('{\n"title": "Vall\xe9e \x96 2 \x80"}', "latin1"), warn)).toBe(TEXT);
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/line 2.*Windows-1252/));
  });

  test("lets one stray byte spoil only itself", () => {
    const warn = vi.fn();
    expect(decodeText(Buffer.concat([Buffer.from("é\n\n"), Buffer.from([0xff])]), warn)).toBe("é\n\n\uFFFD");
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("line 3"));
  });
});

describe("parsing", () => {
  test.each(['\uFEFF{"a": [1, 2]}', '{ // a note\n"a": [1, /* another */ 2,],}', '```json\n{"a": [1, 2]}\n```\n'])(
    "forgives %j",
    (text) => expect(parseDocument(text)).toEqual({ a: [1, 2] }),
  );

  test.each([
    ['{\r\n  "a": 1\r\n  "b": 2}', /line 3, column 3: expected ","/],
    ["{'a': 1}", /line 1, column 2.*double quotes/],
    ['```\n{"a": }\n```', /line 2, column 7/],
    ['{"a": "\\sin"}', /backslash/],
    ['{"upper": Infinity}', /column 11.*write null/],
    ['{"lower": -Infinity}', /column 11.*write null/],
    ['{"integer": True}', /small letters/],
    ['{"a": [1, 2', /ends too early/],
    [" \n", /empty/],
  ])("places the fault in %j", (text, wanted) => expect(refusalOf(() => parseDocument(text)).message).toMatch(wanted));

  test("refuses endless brackets and oversize text by their limits", () => {
    expect(refusalOf(() => parseDocument("[".repeat(100_000))).message).toContain("200 levels");
    expect(refusalOf(() => parseDocument(" ".repeat(2 ** 26 + 1))).message).toContain("64 MB");
  });
});
