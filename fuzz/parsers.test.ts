import fc from "fast-check";
import { deflateSync, strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, test } from "vitest";
import { fitOf, MODELS, usualChoices } from "../core/data/models.ts";
import { readTable } from "../core/data/read.ts";
import { workbookOf } from "../core/data/workbook.testing.ts";
import { decodeText, parseDocument } from "../core/experiment/document.ts";
import { fragmentOf, readLink } from "../core/experiment/link.ts";
import { checkShape } from "../core/experiment/schema.ts";
import { OPERATIONS } from "../core/language/operations.ts";
import { fragmentAt, packed, readPlace } from "../core/lessons/link.ts";
import { readSdpa } from "../core/sdp/sdpa.ts";
import { solve } from "../core/sdp/solve.ts";
import { withValues } from "../core/sweep/paths.ts";
import { gallery } from "../gallery/index.ts";
import { lessonDocument, lessons, readLesson } from "../lessons/index.ts";
import { corrupted, garbled, mutated } from "./mutations.testing.ts";
import { BRIEF, runAsPage, runPlainly } from "./outcome.testing.ts";
import { checkWording, fuzz, guarded } from "./trial.testing.ts";
import { typedExperiments } from "./typed-methods.testing.ts";

const words = (text: string) => text.split(/\s+/);
const MATHS = words(String.raw`x y x1 x_ x[ n i k e pi + - * / ^ ( ) [ ] { } | , < = sin sqrt log exp abs floor max min
  if sum prod sum(i,1,n, sum(i,1,1e7, \frac \sum_{i=1}^n ² √ .`);

const entries = gallery.map(({ experiment: { problem, runs, sweep } }) => ({
  problem,
  runs: runs.slice(0, 2).map(({ stop, label, ...run }) => run),
  sweep: runs.length <= 2 ? sweep : undefined,
}));
const briefly = (experiment) => ({ ...experiment, stop: BRIEF });

describe("a result or a clear refusal comes of any", () => {
  test("formula, as an objective, a constraint or a step", () => {
    const typed = entries.map(({ problem }) => problem.objective).filter((objective) => typeof objective === "string");
    const formulas = garbled([...typed, "sum(i,1,n-1, prod(j,1,i, x[j]) + if(x[i+1] < 0, 1, |x[i]|))"], MATHS);
    const posed = fc
      .tuple(formulas, garbled(["0 <= x + y^2 <= 6"], MATHS), garbled(["2/(L + mu)", "1/(k + 2)"], MATHS), fc.nat(3))
      .map(([objective, constraint, step, role]) => ({
        problem: {
          kind: "minimize",
          objective: role < 2 ? objective : "x^2 + y^2",
          constants: { a: 2, b: 3 },
          ...(role === 2 && { constraints: [constraint], integer: true, set: { type: "box", lower: -3, upper: 3 } }),
        },
        runs: [
          [{ method: "newton" }, { method: "lbfgs" }],
          [{ method: "fast-gradient" }],
          [{ method: "filled-function" }],
          [{ method: "gradient-descent", params: { step } }],
        ][role],
      }));
    return fuzz(posed, { count: 100 }, (experiment) => runAsPage(briefly(experiment)));
  });

  test("method's text, run or analysed", () => {
    const pieces = [...MATHS, ...Object.keys(OPERATIONS), ...words("f g h x0 zero xStar N L mu other v # ←"), "\n"];
    const lines = (typed) =>
      garbled([typed.steps.join("\n")], pieces).map((text) => ({ ...typed, steps: text.split("\n") }));
    const texts = entries.flatMap(({ problem, runs }) => {
      if (problem.algorithm?.type === "custom") {
        const question = { ...problem, horizon: 2 };
        const measures = garbled(
          ["value(f, x) - value(f, xStar)", "sqnorm(x - other(x))", "dot(x, x0 - xStar)"],
          pieces,
        );
        return [
          lines(problem.algorithm).map((algorithm) => ({ problem: { ...question, algorithm }, runs })),
          fc
            .tuple(fc.constantFrom("measure", "initial"), measures)
            .map(([field, text]) => ({ problem: { ...question, [field]: text }, runs })),
        ];
      }
      return runs
        .filter(({ method }) => method === "custom")
        .map((run) => lines(run.params).map((params) => ({ problem, runs: [{ ...run, params }] })));
    });
    return fuzz(fc.oneof(fc.oneof(...texts), typedExperiments), { count: 100, share: 2 }, (experiment) =>
      runAsPage(briefly(experiment)),
    );
  });

  test("experiment", () =>
    fuzz(mutated(entries), { count: 40, share: 5 }, (experiment) => runAsPage(briefly(experiment))));

  test("link or file", () => {
    const json = JSON.stringify(entries[0], null, 1);
    const texts = garbled([json], [...'{}[]",:\\/*\n', "```", "//", "\uFEFF"]);
    const linkOf = (bytes) => `#e=${Buffer.from(bytes).toString("base64url")}`;
    const lesson = { title: "T", steps: [{ title: "S", experiment: entries[0] }] };
    const sound = [
      fragmentOf(entries[0]),
      "#g=saddle",
      "#l=newton&step=2",
      fragmentAt({ source: `lesson=${packed(lesson)}`, step: 1 }),
    ];
    const links = fc.oneof(
      garbled(sound, [..."#&=%>+/ \n", "%25", "%23", "#e=", "&step="]),
      texts.map((text) => linkOf(deflateSync(strToU8(text)))),
      corrupted(deflateSync(strToU8(json))).map(linkOf),
    );
    const files = fc.oneof(texts, corrupted(Buffer.from(`\uFEFF${json}`, "utf16le")));
    return fuzz(
      fc.oneof(fc.record({ link: links }), fc.record({ file: files })),
      { count: 200, share: 0.5 },
      async ({ link, file }) => {
        if (link === undefined) return guarded(() => checkShape(parseDocument(decodeText(Buffer.from(file)))));
        const place = readPlace(link);
        if (place) return readLesson(await lessonDocument(place.source));
        const read = await guarded(() => readLink(link));
        return read && "document" in read && checkShape(read.document);
      },
    );
  });

  test("lesson", async () => {
    const documents = await Promise.all(lessons.map(({ id }) => lessonDocument(`l=${id}`)));
    const short = documents.flatMap(({ title, steps }) => steps.map((step) => ({ title, steps: [step] })));
    await fuzz(mutated(short), { count: 150 }, async (document) => {
      for (const { experiment, challenge } of (await readLesson(document)).steps)
        if (challenge?.solution)
          await runPlainly(briefly({ ...withValues(experiment, challenge.solution), sweep: undefined }));
    });
  });

  test("table, and the models fitted to it", () => {
    const texts = garbled(
      [
        'a,b,"the, label"\n1,2.5,yes\n-3,4e1,no\n5,6,yes\n0,1,no\n',
        "Title\n\na;b;y\n1,5;2.000,5;1\n2,5;3;0\n3;4;1\n",
        "1\t2\t3\n4\t5\t7\n7\t9\t9\n",
        "| a | y |\n|---|---|\n| 1 | 2 |\n| 3 | 5 |\n",
        "+1 1:0.5 3:2 # note\n-1 2:1 3:-1\n+1 qid:1 1:1\n",
      ],
      [...',;:"|#%\t\n\r .-', "NA", "1e999", "1,000", "999999", "sep=;\n", "\uFEFF"],
    );
    const workbook = workbookOf([
      ["a", "b", "y"],
      [1, 2, 3],
      [4, 1, 6],
      [7, 8, 8],
    ]);
    const parts = unzipSync(workbook);
    const sheets = Object.entries(parts).map(([name, bytes]) =>
      garbled([strFromU8(bytes)], words('< > / " & row c v t s d b e A XFD ZZZZZZ 1048576')).map((xml) => ({
        name,
        xml,
      })),
    );
    const files = fc.oneof(texts, texts, texts, corrupted(workbook), fc.oneof(...sheets));
    const bytesOf = (file) =>
      file.xml === undefined ? Buffer.from(file) : zipSync({ ...parts, [file.name]: strToU8(file.xml) });
    return fuzz(fc.tuple(files, fc.constantFrom(...Object.keys(MODELS))), { count: 200 }, async ([file, model]) => {
      const table = await readTable(bytesOf(file));
      const { experiment, notes } = await guarded(() => fitOf(table, { ...usualChoices(table), model }, "table"));
      [...table.notes, ...notes].forEach(checkWording);
      await runPlainly(briefly(experiment));
    });
  });

  test("SDPA file", () => {
    const sound =
      '"A note\n2 = m\n2\n{2, -2}\n1 1.5\n0 1 1 2 -1\n1 1 1 1 1\n2 1 2 2 1\n1 2 1 1 1\n2 2 2 2 1\n0 2 2 2 0.5\n';
    return fuzz(garbled([sound], [...'-.,{}*"=\n ', "1d3", "40"]), { count: 100, share: 0.5 }, (text) =>
      guarded(() => {
        const { status, value } = solve(readSdpa(text));
        if (status === "optimal" && !Number.isFinite(value)) throw new Error(`optimal at ${value}`);
      }),
    );
  });
});
