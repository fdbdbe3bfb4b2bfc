import { expect, it } from "vitest";
import { framesOf } from "../../../core/methods/lattice/lattice.testing.ts";
import { type Tide, tideAt, waterLevel } from "./tide.ts";

it.each([{ preset: "four-wells" }, { preset: "integer-5", scale: 30, start: [45, 30] }])(
  "begins each step of %o where the last one ended",
  (problem) => {
    const fillings = framesOf(problem).frames.flatMap(({ details }) => details?.filling ?? []);
    const level = (tide: Tide) =>
      Math.max(
        -1000,
        waterLevel(tide, ({ value }) => value, -1000),
      );
    expect(fillings.length).toBeGreaterThan(200);
    for (let i = 1; i < fillings.length; i++) {
      const [before, after] = [tideAt(fillings[i - 1], 1), tideAt(fillings[i], 0)];
      expect([after.morph, level(after)]).toEqual([before.morph, level(before)]);
      const fresh = fillings[i].stage === "walk" && fillings[i].stepsBefore === 0;
      expect(after.walker).toEqual(fresh ? [...(fillings[i].centre?.x ?? [])] : before.walker);
    }
  },
);
