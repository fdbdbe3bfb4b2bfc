import { expect, test } from "vitest";
import { momentAt, stepFrom } from "./moment.ts";

const phases = [["start"], ["look", "gradient", "move"], ["look", "gradient", "move", "restart"], ["move"]];
const frames = Object.fromEntries(phases.map((names, tick) => [tick, names.map((phase) => ({ phase }))]));
const phasesOf = (tick) => phases[tick]?.length ?? 1;
const asInALink = (position) => Math.round(position * 1e4) / 1e4;

test("stepping meets every phase once, and stepping back meets them in reverse", () => {
  const seen = [];
  let position = 0;
  for (const direction of [1, -1]) {
    for (let count = 0; count < 8; count++) {
      position = asInALink(stepFrom(position, direction, phasesOf));
      const { frame, progress } = momentAt(position, frames, 3);
      expect(progress).toBe(1);
      seen.push(frame.phase);
    }
  }
  expect(seen).toEqual([...phases.flat().slice(1), ...phases.flat().toReversed().slice(1)]);
});

test("paths wait for the last phase of an iteration", () => {
  expect(momentAt(0.5, frames, 3).travel).toBe(0);
  expect(momentAt(5 / 6, frames, 3).travel).toBeCloseTo(0.5);
  expect(momentAt(7, frames, 3)).toMatchObject({ travel: 7, past: true });
});
