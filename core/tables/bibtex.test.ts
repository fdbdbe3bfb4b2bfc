import { expect, test } from "vitest";
import { bibtexOf } from "./bibtex.ts";

test("a citation with no venue gets no year, and TeX's own signs are escaped", () => {
  expect(bibtexOf("id", { authors: "A. One, B. Two and C. Three", title: "Cuts & 50% more" })).toBe(
    "@misc{id,\n  author = {A. One and B. Two and C. Three},\n  title = {{Cuts \\& 50\\% more}}\n}",
  );
});

test.each([
  ["PhD thesis, MIT, 2024, chapter 2", /^@phdthesis.*school = {MIT},\s+year = {2024},\s+note = {chapter 2}/s],
  ["Mathematical Programming, 2014", /^@article.*journal = {Mathematical Programming},\s+year = {2014}\n/s],
  ["Mathematics 2022, 10, 734", /journal = {Mathematics},\s+year = {2022},\s+volume = {10},\s+pages = {734}/],
  ["A workshop", /^@misc.*howpublished = {A workshop}/s],
])("the venue %s is taken apart", (venue, entry) => {
  expect(bibtexOf("id", { authors: "A. One", title: "T", venue })).toMatch(entry);
});
