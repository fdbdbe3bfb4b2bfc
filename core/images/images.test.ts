import { expect, test } from "vitest";
import { refusalOf, resultsOf } from "../experiment/experiments.testing.ts";
import { type ProblemPlan, planOf } from "../experiment/plan.ts";
import { prepare } from "../experiment/prepare.ts";
import { distance, zeros } from "../linalg/vector.ts";
import { expandProblem, findPreset } from "../problems/index.ts";
import { pack, unpack } from "./packed.ts";
import { inChannels, painted, psnr, resized } from "./picture.ts";

const colours = painted(
  { rows: 6, columns: 9, channels: 3 },
  (row, column, channel) => (20 * row + column + 50 * channel) / 255,
);
const mean = (levels: Float64Array) => levels.reduce((a, b) => a + b) / levels.length;
const planned = (problem: object) =>
  planOf(prepare({ problem, runs: [{ method: "primal-dual" }] })).problem as ProblemPlan;

test("a picture survives packing", () => expect(unpack(pack(colours), "")).toEqual(colours));

test.each([4, 7, 9, 30])("resizing to %d keeps the proportions and the mean level", (size) => {
  const { rows, columns, levels } = resized(colours, size);
  expect([rows, columns]).toEqual([Math.round((2 * size) / 3), size]);
  expect(mean(levels)).toBeCloseTo(mean(colours.levels), 12);
});

test("grey stays the same grey through colour", () => {
  const grey = inChannels(colours, 1);
  expect(distance(inChannels(inChannels(grey, 3), 1).levels, grey.levels)).toBeLessThan(1e-14);
});

test("an error of a tenth everywhere is 20 dB", () => expect(psnr(zeros(7).fill(0.1), zeros(7))).toBeCloseTo(20, 12));

test.each(["tv-deblurring", "projective-deblurring", "inpainting"])("%s comes nearer to the original", (preset) => {
  const problem = { preset, size: 20 };
  const { image, truth } = expandProblem(problem);
  const before = psnr(image?.damaged ?? [], truth?.point ?? []);
  for (const { x, warnings } of resultsOf({ problem, runs: findPreset(preset).runs })) {
    expect(warnings).toEqual([]);
    expect(psnr(x as number[], truth?.point ?? [])).toBeGreaterThan(before + 8);
  }
});

test("a pixel is erased in all its channels", () => {
  const { image } = expandProblem({ preset: "inpainting", size: 10, erased: 0.37 });
  const lost = (channel: number) =>
    Array.from({ length: 100 }, (_, at) => image?.damaged?.[30 * Math.floor(at / 10) + 10 * channel + (at % 10)] === 0);
  expect(lost(0).filter(Boolean)).toHaveLength(37);
  expect([lost(1), lost(2)]).toEqual([lost(0), lost(0)]);
});

test("an own picture keeps its shape, written out or not, and no landmark is sought", () => {
  const problem = { preset: "tv-deblurring", picture: pack(colours), size: 9 };
  const [ofPreset, written] = [planned(problem), planned(expandProblem(problem).problem)];
  expect(ofPreset.image).toMatchObject({ rows: 6, columns: 9, channels: 1 });
  expect(written.image).toEqual(ofPreset.image);
  expect([ofPreset.landmark, written.landmark]).toEqual([undefined, undefined]);
});

test.each([
  ["AAAA", /3 bytes.*4 in grey or 12 in colour/],
  ["not a picture!", /base64/],
])("the pixels %j are refused", (pixels, words) => {
  const { path, reason } = refusalOf(() =>
    expandProblem({ preset: "inpainting", picture: { rows: 2, columns: 2, pixels } }),
  );
  expect(path).toBe("problem.picture.pixels");
  expect(reason).toMatch(words);
});
