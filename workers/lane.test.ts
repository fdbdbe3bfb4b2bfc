import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { openDesk } from "./desk.ts";
import { Engine } from "./engine.ts";
import { Lane } from "./lane.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

/** Workers in this thread that answer a millisecond later. The first `deaf` of them never answer a job. */
function laneWith(deaf = 0) {
  const workers = [];
  const engine = new Engine(() => {
    const worker = { alive: true, hears: workers.length >= deaf };
    const calls = Object.entries(openDesk()).map(([name, call]) => [
      name,
      (...args) =>
        new Promise((resolve) =>
          setTimeout(() => worker.alive && (worker.hears || name === "ready") && resolve(call(...args)), 1),
        ),
    ]);
    workers.push(worker);
    return { desk: Object.fromEntries(calls), terminate: () => Object.assign(worker, { alive: false }) };
  });
  const heard = { results: [], faults: [] };
  const lane = new Lane(engine, "run");
  const ask = (objective, stop) =>
    lane.request(
      {
        experiment: {
          problem: { kind: "minimize", objective, start: [1] },
          runs: [{ method: "gradient-descent" }],
          stop,
        },
        tick: 0,
      },
      {
        news: ({ runs: [run] }) => run.result && heard.results.push(run.result),
        fault: (fault) => heard.faults.push(fault),
      },
    );
  return { lane, ask, heard, workers };
}

test("of requests made while a slice is under way, only the newest is begun", async () => {
  const { ask, heard, workers } = laneWith();
  ask("x^2", { iterations: 1e15, tolerance: 0 });
  for (const centre of [2, 3, 4]) ask(`(x - ${centre})^2`);
  await vi.advanceTimersByTimeAsync(5000);
  expect(heard.results.map(({ x }) => x)).toEqual([[4]]);
  expect(workers).toHaveLength(1);
});

test("a refusal comes back with its path and place", async () => {
  const { ask, heard } = laneWith();
  ask("x + )");
  await vi.advanceTimersByTimeAsync(100);
  expect(heard.faults).toMatchObject([{ path: "problem.objective", span: { start: 4 } }]);
});

test("a worker that stops answering is replaced, and the job is done by the next", async () => {
  const { ask, heard, workers } = laneWith(2);
  ask("(x - 2)^2");
  await vi.advanceTimersByTimeAsync(20_000);
  expect(heard.results.map(({ x }) => x)).toEqual([[2]]);
  expect(workers.map(({ alive }) => alive)).toEqual([false, false, true]);
});

test("after three silent workers the job is given up, and the lane still works", async () => {
  const { ask, heard } = laneWith(3);
  ask("x^2");
  await vi.advanceTimersByTimeAsync(100_000);
  expect(heard.faults[0].message).toMatch(/stopped answering/);
  ask("(x - 2)^2");
  await vi.advanceTimersByTimeAsync(100);
  expect(heard.results).toHaveLength(1);
});
