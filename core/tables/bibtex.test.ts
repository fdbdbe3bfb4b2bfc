import { expect, test } from "vitest";
import { bibtexOf } from "./bibtex.ts";

test("a citation with no venue gets no year, and TeX's own signs are escaped", () => {
  expect(bibtexOf("id", { authors: "A. One, B. Two and C. Three", title: "Cuts & 50% more" })).toBe(
    "@misc{id,\n  author = {A. One and B. Two and C. Three},\n  title = {{Cuts \\& 50\\% more}}\n}",
  );
});

test.each([
  ["PhD thesis, MIT, 2024, chapter 2", "phdthesis", "school = {MIT}, year = {2024}, note = {chapter 2}"],
  ["Mathematical Programming, 2014", "article", "journal = {Mathematical Programming}, year = {2014}"],
  ["Mathematics 2022, 10, 734", "article", "journal = {Mathematics}, year = {2022}, volume = {10}, pages = {734}"],
  ["A workshop", "misc", "howpublished = {A workshop}"],
])("the venue %s is taken apart", (venue, kind, fields) => {
  expect(bibtexOf("id", { authors: "A. One", title: "T", venue }).replace(/\s+/g, " ")).toBe(
    `@${kind}{id, author = {A. One}, title = {{T}}, ${fields} }`,
  );
});
