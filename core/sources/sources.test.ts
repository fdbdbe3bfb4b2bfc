import { describe, expect, test } from "vitest";
import { dot } from "../linalg/vector.ts";
import { type Random, seededRandom } from "../random.ts";
import { Instrument } from "./instrument.ts";
import { Searcher } from "./search.ts";
import type { Spikes } from "./spikes.ts";
import { erf, heightOn, opticsOf, type SpreadSpec, sagOn } from "./spreads.ts";
import { WEIGHT_SOLVERS } from "./weights.ts";

const SPREADS: SpreadSpec[] = [
  { type: "fast", width: 0.16 },
  { type: "cut-gaussian", deviation: 0.05, cutoff: 0.15 },
  { type: "cut-gaussian", deviation: 0.12, cutoff: 0.08 },
];

const listOf = <T>(length: number, entry: (i: number) => T): T[] => Array.from({ length }, (_, i) => entry(i));
const evenly = (count: number, low = 0, high = 1) => listOf(count + 1, (i) => low + (i * (high - low)) / count);
const spikesFrom = (random: Random, axes: number): Spikes => ({
  places: listOf(4, () => listOf(axes, random.uniform)),
  weights: listOf(4, random.normal),
});

test("erf matches tabulated values", () => {
  expect(erf(0.5)).toBeCloseTo(0.5204998778130465, 14);
  expect(erf(-2)).toBeCloseTo(-0.9953222650189527, 14);
  expect(erf(4)).toBeCloseTo(0.9999999845827421, 14);
});

describe.each(SPREADS)("%j", (spread) => {
  test("a reading is the integral of the spread over the sensor", () => {
    const optics = opticsOf(spread, 0.03);
    for (const t of [0, 0.04, -0.1, 0.14, 0.3]) {
      const sum = listOf(20_000, (i) => optics.spread(t - 0.03 + (i + 0.5) * 3e-6)).reduce((a, b) => a + b);
      expect(optics.reading.at(t)).toBeCloseTo(sum * 3e-6, 4);
    }
  });

  test("each bump keeps under its height, and within its sag of the chord", () => {
    const random = seededRandom(1);
    const { reading, kernel } = opticsOf(spread, 0.02);
    for (const bump of listOf(600, (i) => (i % 2 ? reading : kernel))) {
      const [low, width] = [0.7 * random.uniform() - 0.4, 0.3 * random.uniform() ** 3];
      const values = evenly(40, low, low + width).map(bump.at);
      const apart = values.map((value, i) => Math.abs(value - values[0] - (i / 40) * (values[40] - values[0])));
      expect(Math.max(...values)).toBeLessThanOrEqual(heightOn(bump, low, low + width) + 1e-14);
      expect(Math.max(...apart)).toBeLessThanOrEqual(sagOn(bump, low, low + width) + 1e-14);
    }
  });

  describe.each([{ sensors: [30] }, { sensors: [9, 7] }])("with sensors $sensors", ({ sensors }) => {
    const instrument = new Instrument({ sensors, spread, domain: sensors.map(() => [0, 1]), sensorRadius: 0.4 });
    const readings = (random: Random) => Float64Array.from(listOf(instrument.size, random.normal));

    test("the adjoint is one, and L bounds the readings by the D-norm", () => {
      const random = seededRandom(2);
      for (const mu of listOf(30, () => spikesFrom(random, sensors.length))) {
        const [y, read] = [readings(random), instrument.read(mu)];
        const paired = mu.places.reduce((sum, place, i) => sum + mu.weights[i] * instrument.adjoint(y, place), 0);
        expect(dot(read, y)).toBeCloseTo(paired, 12);
        expect(dot(read, read)).toBeLessThanOrEqual(instrument.L * instrument.squaredNorm(mu));
      }
    });

    test.each([false, true])("no point of a dense grid beats a search (signed: %s)", (signed) => {
      const random = seededRandom(3);
      const searcher = new Searcher(instrument, signed);
      const grid = sensors.map(() => evenly(sensors.length === 1 ? 3000 : 100));
      for (const scale of [0, 0.01, 0.1]) {
        const { places, weights } = spikesFrom(random, sensors.length);
        const field = { sensors: readings(random), spikes: { places, weights: weights.map((w) => scale * w) } };
        const { place, value, sign, floor } = searcher.lowest(field, 1e-5);
        const least = Math.min(...instrument.sample(field, grid).map((f) => (signed ? -Math.abs(f) : f)));
        expect(floor).toBeLessThanOrEqual(least + 1e-13);
        expect(value - floor).toBeLessThanOrEqual(1e-5);
        expect(sign * value).toBeCloseTo(
          instrument.adjoint(field.sensors, place) + instrument.smooth(field.spikes, place),
          12,
        );
      }
    });
  });
});

describe.each(Object.entries(WEIGHT_SOLVERS))("the %s solver", (_, solve) => {
  test.each([false, true])("meets the conditions of optimality (signed: %s)", (signed) => {
    const random = seededRandom(4);
    for (let trial = 0; trial < 20; trial++) {
      const columns = listOf(5, () => Float64Array.from(listOf(12, random.normal)));
      const [Q, g] = [columns.map((a) => columns.map((b) => dot(a, b))), listOf(5, () => 3 * random.normal())];
      const { weights } = solve({ Q, g, penalty: 1, signed }, listOf(5, random.normal), () => 1e-9);
      for (const [i, w] of weights.entries()) {
        const slope = Q[i].reduce((sum, entry, j) => sum + entry * weights[j], g[i]);
        if (w !== 0) expect(slope).toBeCloseTo(signed ? -Math.sign(w) : -1, 7);
        else expect(signed ? Math.abs(slope) : -slope).toBeLessThanOrEqual(1 + 1e-8);
        expect(signed || w >= 0).toBe(true);
      }
    }
  });

  test("copes with two spikes that look the same", () => {
    const Q = listOf(2, () => [1, 1]);
    const { weights } = solve({ Q, g: [-3, -2.5], penalty: 1, signed: false }, [1, 1], () => 1e-9);
    expect(weights[0]).toBeCloseTo(2, 7);
    expect(weights[1]).toBe(0);
  });
});
