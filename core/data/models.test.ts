import { expect, test } from "vitest";
import { run } from "../index.ts";
import { coefficientsOf, legendFields } from "./legend.ts";
import { type Choices, fitOf, usualChoices } from "./models.ts";
import { readTable } from "./read.ts";

async function fitted(text: string, choices: Partial<Choices> = {}) {
  const table = await readTable(Buffer.from(text));
  const { experiment, notes } = fitOf(table, { ...usualChoices(table), ...choices }, "test");
  const { runs } = await run(JSON.parse(JSON.stringify(experiment)));
  const fits = () =>
    runs.map(({ x }) => {
      const { slopes, intercept } = coefficientsOf(legendFields.parse(experiment.view?.data), x.map(Number));
      return [...slopes, intercept];
    });
  return { experiment, notes: notes.join(" "), runs, fits };
}

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 4));

/** y = 3a + 7, and b is orthogonal to a. */
const PLANE = "a,b,y\n1,10,10\n1,30,10\n5,10,22\n5,30,22\n";

test.each([true, false])(
  "least squares finds the plane in the file's units (standardised: %s)",
  async (standardise) => {
    const { fits } = await fitted(PLANE, { model: "least-squares", standardise });
    expect(fits()).toEqual([near([3, 0, 7]), near([3, 0, 7])]);
  },
);

test("the lasso shrinks an orthogonal design by its share, and spares the intercept", async () => {
  const { fits } = await fitted(PLANE, { model: "lasso", penalty: 0.5 });
  expect(fits()).toEqual([near([1.5, 0, 11.5]), near([1.5, 0, 11.5])]);
});

test("sparse regression keeps the column that matters", async () => {
  const [[a, b]] = (await fitted(PLANE, { model: "sparse", count: 1 })).fits();
  expect([a, b]).toEqual([expect.closeTo(3, 2), 0]);
});

test("the ellipsoid around a rectangle rests on its four corners", async () => {
  const { runs } = await fitted(`${PLANE}3,21,0\n`, { model: "enclose", used: [true, true, false] });
  expect(runs[0].x).toEqual([0.25, 0.25, 0.25, 0.25, 0].map((weight) => expect.closeTo(weight, 3)));
});

test.each([
  ["0", "1"],
  ["-1", "+1"],
  ["1", "2"],
  ["no", "Yes"],
])("labels %s and %s give the log odds", async (low, high) => {
  const rows = [`0,${high}`, `0,${low}`, `0,${low}`, `1,${high.toLowerCase()}`, `1,${high}`, `1,${low}`];
  const odds = near([Math.log(4), Math.log(0.5)]);
  expect((await fitted(`x,y\n${rows.join("\n")}`)).fits()).toEqual([odds, odds]);
});

test("sparse data is written sparse, and fits the same", async () => {
  const text = Array.from({ length: 10 }, (_, j) => `${2 * j + 2} ${j + 1}:2`).join("\n");
  const { experiment, fits } = await fitted(text, { intercept: false });
  expect(experiment.problem).toMatchObject({ objective: { A: { rows: 10, columns: 10, entries: { length: 10 } } } });
  const slopes = near([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0]);
  expect(fits()).toEqual([slopes, slopes]);
});

test.each([
  [[[1, 3, 1]], /A\.entries\.0: expected \[row from 1 to 1, column from 1 to 2/],
  [
    [
      [1, 2, 1],
      [1, 2, 5],
    ],
    /row 1, column 2 is given twice/,
  ],
])("the sparse entries %j are refused", async (entries, message) => {
  const objective = { type: "least-squares", A: { rows: 1, columns: 2, entries }, b: [1] };
  await expect(run({ problem: { kind: "minimize", objective }, runs: [{ method: "lbfgs" }] } as never)).rejects.toThrow(
    message,
  );
});

test.each([
  [
    [
      [1, 2],
      [3, "x"],
    ],
    /objective\.A\.1\.1: expected a number/,
  ],
  [undefined, /objective\.A: expected a list of rows/],
  [{ rows: 1, colums: 2, entries: [] }, /objective\.A\.colums: .*"columns"/],
])("the matrix %j is refused by its path", async (A, message) => {
  const problem = { kind: "minimize", objective: { type: "logistic", A, y: [1, 0] } };
  await expect(run({ problem, runs: [{ method: "lbfgs" }] } as never)).rejects.toThrow(message);
});

test("separable classes, constant columns, singular Hessians and three classes are explained", async () => {
  for (const result of (await fitted("x,y\n1,a\n2,a\n3,b\n4,b")).runs)
    expect(JSON.stringify(result)).toContain("separable");
  const flat = await fitted("x,c,y\n1,0.1,3\n2,0.1,5\n3,0.1,7");
  expect(flat.notes).toContain('Constant in every row: "c"');
  expect(flat.fits()[1]).toEqual(near([2, 0, 1]));
  expect(JSON.stringify(flat.runs[1])).toContain("singular");
  await expect(fitted("x,y\n1,a\n2,b\n3,c", { model: "logistic" })).rejects.toThrow('"y" has 3 values');
});
