import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { defaultsOf, withDefaults, withoutDefaults } from "./defaults.ts";
import type { Experiment } from "./experiment.ts";
import { experiments, oneRun, refusalOf, resultsOf, untimed } from "./experiments.testing.ts";
import { fragmentOf, readLink } from "./link.ts";
import { prepare } from "./prepare.ts";

const SEEDED = { seed: 1, numRuns: 150 };
const sample = { ...oneRun({ objective: "x² + π*y^2", start: [1 / 3, -2e-300] }), title: "Vallée ☃" };
const fragment = fragmentOf(sample);
const packed = (contents: string | Buffer) => `#e=${deflateRawSync(contents).toString("base64url")}`;
const opened = (link: string) => (readLink(link) as { document: Experiment }).document;
const writtenOut = (experiment: Experiment) => withDefaults(experiment, defaultsOf(prepare(experiment)));

describe("a link", () => {
  test("round-trips, and is what zlib makes and reads", () => {
    fc.assert(
      fc.property(experiments, (experiment) => {
        const link = fragmentOf(experiment);
        expect(link).toMatch(/^#e=[\w-]+$/);
        expect(opened(`https://example.org/lab/${link}`)).toEqual(experiment);
        expect(JSON.parse(inflateRawSync(Buffer.from(link.slice(3), "base64url")).toString())).toEqual(experiment);
        expect(opened(packed(JSON.stringify(experiment)))).toEqual(experiment);
      }),
      SEEDED,
    );
  });

  test("carries data of many pieces", () => {
    const large = oneRun({ objective: "x", start: Array.from({ length: 30_000 }, (_, i) => Math.sin(i)) });
    expect(opened(fragmentOf(large))).toEqual(large);
  });

  test.each([
    ["wrapped", fragment.replace(/.{30}/g, "$&\r\n")],
    ["wrapped and quoted", fragment.replace(/.{30}/g, "$&\n> ")],
    ["percent-encoded", encodeURIComponent(fragment)],
    ["percent-encoded twice", encodeURIComponent(encodeURIComponent(fragment))],
    ["ended with a full stop", `${fragment}.`],
    ["in brackets", `(<https://example.org/${fragment}>)`],
    ["padded", `${fragment}==`],
  ])("opens when %s", (_, link) => expect(opened(link)).toEqual(sample));

  test("names a gallery entry, or nothing", () => {
    expect(readLink("https://example.org/#g=four-wells.")).toEqual({ galleryId: "four-wells" });
    expect(readLink("https://example.org/#top")).toBeUndefined();
  });

  test("is refused wherever it is cut off", () => {
    for (let length = 3; length < fragment.length - 2; length++) {
      expect(refusalOf(() => readLink(fragment.slice(0, length))).message).toContain("cut off");
    }
  });

  test("with any one letter changed is refused or runs, and never crashes", () => {
    const outcomes = Array.from({ length: fragment.length - 3 }, (_, at) => {
      try {
        return resultsOf(opened(`${fragment.slice(0, at + 3)}Q${fragment.slice(at + 4)}`)) && "ran";
      } catch (error) {
        return (error as Error).name;
      }
    });
    expect(outcomes.filter((outcome) => outcome !== "ran")).toEqual(expect.arrayContaining(["ExperimentError"]));
    expect(outcomes.filter((outcome) => outcome !== "ran" && outcome !== "ExperimentError")).toEqual([]);
  });

  test("that inflates past the limit is refused before its end is reached", () => {
    const bomb = packed(Buffer.alloc(80 * 2 ** 20, " "));
    expect(refusalOf(() => readLink(bomb.slice(0, -400))).message).toContain("limit of 64 MB");
  });
});

describe("defaults", () => {
  test("keep a guess at L that was made at the oracle's start", () => {
    const problem = { objective: "exp(3x) + y^4 - y", set: { type: "lp-ball" as const, p: 1 } };
    const experiment = oneRun(problem, { method: "frank-wolfe", params: { step: "short" } }, { iterations: 5 });
    expect(resultsOf(writtenOut(experiment)).map(untimed)).toEqual(resultsOf(experiment).map(untimed));
  });

  test("change no result when they are written out, sent, and taken away again", () => {
    fc.assert(
      fc.property(experiments, (experiment) => {
        const wanted = resultsOf(experiment).map(untimed);
        const received = opened(fragmentOf(writtenOut(experiment)));
        expect(resultsOf(received).map(untimed)).toEqual(wanted);
        const bare = withoutDefaults(received, defaultsOf(prepare(received)));
        expect(resultsOf(bare).map(untimed)).toEqual(wanted);
        expect(writtenOut(received)).toEqual(received);
      }),
      SEEDED,
    );
  });

  test("are all spelt out, and all taken away", () => {
    const short: Experiment = {
      problem: { preset: "quadratic", constants: {} },
      runs: [{ method: "gradient-descent" }],
    };
    const full = writtenOut(short);
    expect(full).toEqual({
      version: 1,
      problem: { preset: "quadratic", constants: { kappa: 20 }, start: [-3.4, -1.2] },
      runs: [
        {
          method: "gradient-descent",
          params: { step: "1/L", momentum: 0, extrapolation: 0, noise: 0, certify: false },
          seed: 1,
        },
      ],
      stop: { iterations: 1000, tolerance: 1e-8 },
    });
    const bare = withoutDefaults(full, defaultsOf(prepare(full)));
    expect([bare.runs, bare.stop]).toEqual([short.runs, undefined]);
  });
});
