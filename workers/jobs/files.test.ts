import { expect, test } from "vitest";
import { openDesk } from "../desk.ts";

const objective = { type: "least-squares", data: "tables/line.csv" };
const experiment = { problem: { kind: "minimize", objective }, runs: [{ method: "lbfgs" }] };

async function opened(texts: Record<string, string>) {
  const desk = openDesk();
  const files = Object.entries(texts).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  let slice = await desk.begin(1, "files", { files, open: experiment });
  while ("done" in slice && !slice.done) slice = await desk.resume(1, { halt: false });
  return slice;
}

test("an experiment takes its numbers from a table that comes with it, and asks for one that does not", async () => {
  const alone = { "fit.json": JSON.stringify(experiment) };
  expect(await opened({ "line.csv": "x,y\n1,2\n3,6", ...alone })).toMatchObject({
    news: { experiment: { problem: { objective: { A: [[1], [3]], b: [2, 6] } } } },
  });
  expect(await opened(alone)).toMatchObject({
    fault: { path: "problem.objective.data", reason: expect.stringContaining("together") },
  });
});
