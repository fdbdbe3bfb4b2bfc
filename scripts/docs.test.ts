import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { viewFields } from "../app/state/view.ts";
import { resultsOf } from "../core/experiment/experiments.testing.ts";
import { methods } from "../core/methods/index.ts";
import { CLASS_NAMES } from "../core/problems/function-classes.ts";
import { FIELDS } from "../core/problems/index.ts";
import { methodReference, REFERENCE } from "./method-reference.ts";

const read = (file: string | URL) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

test("docs/methods.md is current (if not, run `npm run docs`)", () => {
  expect(read(REFERENCE)).toBe(methodReference());
});

test("the experiments in docs/experiments.md run", () => {
  const examples = [...read("docs/experiments.md").matchAll(/```json\n(.*?)```/gs)].map(([, text]) => JSON.parse(text));
  const results = examples.filter((example) => "problem" in example).flatMap(resultsOf);
  expect(results.length).toBeGreaterThan(2);
  expect(results.filter(({ status }) => status !== "converged" && status !== "limit")).toEqual([]);
});

const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));
const unmentioned = (names: string[], file: string) => names.filter((name) => !read(file).includes(`\`${name}\``));

test("the index lists every page", () => {
  expect(pages.filter((name) => name !== "README.md" && !read("docs/README.md").includes(`](${name})`))).toEqual([]);
});

test("every link leads to a file, and to a heading in it", () => {
  const anchorsOf = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(page).matchAll(/\](?:\(|: )([\w./-]+\.(?:md|png))?(?:#([\w-]+))?(?:\)|$)/gm)].flatMap(
      ([link, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});

test("the format's page names every kind, class and field, and the departures every paper", () => {
  const fields = [...Object.values(FIELDS), viewFields].flatMap(({ shape }) => Object.keys(shape));
  expect(unmentioned([...Object.keys(FIELDS), ...Object.keys(CLASS_NAMES), ...fields], "docs/experiments.md")).toEqual(
    [],
  );
  const papers = readdirSync("papers").flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);
  expect(unmentioned(papers, "docs/departures.md")).toEqual([]);
});

test("the reference gives each form of a method its own parameters and metrics", () => {
  const sections = read(REFERENCE).split(/^#+ /m);
  for (const { name, forms = [] } of methods)
    for (const { form, params, metrics } of forms.slice(0, -1)) {
      const section = sections.find((text) => text.toLowerCase().startsWith(`${name}: ${form}\n`.toLowerCase())) ?? "";
      const listed = [...section.matchAll(/^\| `(\w+)`/gm)].map(([, entry]) => entry);
      expect(listed, form).toEqual([...Object.keys(params), ...Object.keys(metrics)]);
    }
});

test("no two methods share an id, and the worked example's is free", () => {
  const ids = [...methods.map(({ id }) => id), /id: "(.*)"/.exec(read("docs/adding-a-method.md"))[1]];
  expect(ids.filter((id, i) => ids.indexOf(id) < i)).toEqual([]);
});
