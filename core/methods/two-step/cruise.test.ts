import fc from "fast-check";
import { expect, test } from "vitest";
import { oneRun, untimed } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";

const onlooker = { step() {}, end() {} };

test("a run that nobody observes ends, to the last bit, as one that is taken step by step", () => {
  const settings = fc.record({
    objective: fc.constantFrom("x^2 + 5y^2", "100(y - x^2)^2 + (1 - x)^2", "log(x + 3) + y^2", "-x^2", "1e200*x"),
    step: fc.constantFrom(1e-220, 0.001, 0.1, 0.3),
    momentum: fc.constantFrom(0, 0.5, 1.01),
    extrapolation: fc.constantFrom(0, 0.4),
    iterations: fc.constantFrom(1, 2, 9, 700),
    tolerance: fc.constantFrom(0, 1e-6),
    pause: fc.nat(40),
  });
  const property = fc.property(settings, ({ objective, iterations, tolerance, pause, ...params }) => {
    const [prepared] = prepare(oneRun({ objective, start: [-1.2, 1] }, { params }, { iterations, tolerance })).runs;
    const runner = new Runner(prepared);
    if (!runner.advance(Infinity, pause)) expect(runner.run.k).toBe(pause);
    expect(untimed(runner.result())).toEqual(untimed(new Runner(prepared, onlooker).result()));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
