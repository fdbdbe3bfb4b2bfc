import fc from "fast-check";
import { expect, test } from "vitest";
import { ExperimentError } from "../refusal.ts";
import { plantedProgram } from "./programs.testing.ts";
import { readSdpa, writeSdpa } from "./sdpa.ts";
import { solve } from "./solve.ts";

/** The least y_1 + 4 y_2 with y_1 y_2 >= 1 and y_1 >= 0.5 is 4. */
const lines = [
  '"a remark',
  "* another",
  "2 = mDIM",
  "2 = nBLOCK",
  "{2, -1}",
  "{+1.0, 4D0}",
  "0 1 1 2 -1",
  "0 2 1 1 5e-1",
  "1 1 1 1 1",
  "1 2 1 1 1",
  "2,1,2,2,1",
];

test.each(["\n", "\r\n", "\r", "\n\n"])("reads comments, braces and commas, with %j between lines", (ending) => {
  expect(solve(readSdpa(lines.join(ending))).value).toBeCloseTo(4, 6);
});

test("a written program reads back with the same optimum", () => {
  const { program, value } = plantedProgram(2, [4, 3], 4, 6);
  expect(solve(readSdpa(writeSdpa(program, "two\nlines"))).value).toBeCloseTo(value, 5);
});

test.each([
  [2, "two", /line 3: expected the number of variables/],
  [2, "1000000", /line 5: .*limit of 1 GB/],
  [4, "2 0", /line 5: expected a block's size/],
  [5, "1 4 9", /line 6: .*more numbers/],
  [6, "0 1 1 3 -1", /line 7: expected a column.*from 1 to 2, got 3/],
  [6, "0 3 1 1 -1", /line 7: expected a block's number/],
  [6, "0 1 1 2", /line 7: expected five numbers/],
  [6, "0 1 1 2 nan", /line 7: expected a value/],
  [8, "0 1 2 1 -1", /line 9: .*already given on line 7/],
])("refuses line %i as %j", (place, line, message) => {
  expect(() => readSdpa(lines.with(place, line).join("\n"))).toThrow(message);
});

test("any damage ends in a program or a refusal with a line", () => {
  const text = lines.join("\n");
  fc.assert(
    fc.property(
      fc.nat(text.length),
      fc.nat(6),
      fc.string({ unit: fc.constantFrom(..."0129-.e, \n{x") }),
      (at, cut, inserted) => {
        try {
          expect(solve(readSdpa(text.slice(0, at) + inserted.slice(0, 3) + text.slice(at + cut))).status).toBeTypeOf(
            "string",
          );
        } catch (error) {
          expect(error).toBeInstanceOf(ExperimentError);
          expect(error.message).toMatch(/^line \d+: /);
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
