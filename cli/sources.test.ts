import { expect, test } from "vitest";
import { command } from "./terminal.testing.ts";

const experiment = {
  problem: { preset: "sources-pair" },
  runs: [{ method: "measure-fista" }],
  stop: { iterations: 15 },
};

test.each([undefined, { axes: [{ at: "problem.distance", values: [0.3] }] }])(
  "a CSV file holds the spikes in one field, with the sweep %j",
  async (sweep) => {
    const { out } = await command(["run", "-", "--csv"], JSON.stringify({ ...experiment, sweep }));
    const [heading, line] = out.split("\n");
    expect(heading).toMatch(/,x$/);
    expect(line).toMatch(/,"\[[-\d.,e]+\]"$/);
  },
);
