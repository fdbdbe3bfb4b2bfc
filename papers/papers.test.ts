import { describe, expect, test } from "vitest";
import { checkShape, methodAt } from "../core/experiment/schema.ts";
import { whenLoaded } from "../core/loading.ts";
import { once } from "../core/once.ts";
import { layOut } from "../core/tables/layout.ts";
import { checkPaper } from "../core/tables/paper.ts";
import { outcomeOf } from "../core/tables/trial.ts";
import { judge } from "../core/tables/verdict.ts";
import { galleryExperiment } from "../gallery/index.ts";
import { loadPaper, papers } from "./index.ts";

const pages = await Promise.all(papers.map(async ({ id }) => ({ id, paper: await loadPaper(id) })));

describe.each(pages)("$id", ({ paper }) => {
  const sized = paper.tables.map((table) => ({
    table,
    id: table.id,
    layouts: once(() => (table.sizes ?? [{}]).map((_, size) => layOut(table, size))),
  }));

  test("has the right fields, and names only what exists", () => {
    checkPaper(paper);
    for (const id of paper.experiments) galleryExperiment(id);
    for (const id of paper.about.methods) methodAt(id, "about.methods");
    expect(new Set(sized.map(({ id }) => id)).size).toBe(sized.length);
    const rows = sized.flatMap(({ layouts }) => layouts().flatMap((layout) => layout.rows));
    const named = rows.flatMap(({ cells }) => cells.flatMap(({ offers }) => offers.map(({ name }) => name)));
    expect([...new Set(named)].sort()).toEqual(Object.keys(paper.explanations).sort());
  });

  describe.each(sized)("$id", ({ table, layouts }) => {
    test("is a rectangle of experiments that open, at every size", () => {
      for (const row of [...(table.rows ?? []), ...(table.groups ?? []).flatMap(({ rows }) => rows)]) {
        expect(row.published?.length ?? 0).toBeLessThanOrEqual(table.columns.length);
        expect(row.at?.length ?? 0).toBeLessThanOrEqual(table.vary?.length ?? 0);
      }
      for (const { labels, experiment, cells } of layouts().flatMap(({ rows }) => rows)) {
        expect(labels).toHaveLength(table.head.length);
        for (const opened of [experiment, ...cells.map((cell) => cell.experiment)]) checkShape(opened);
      }
    });

    test("explains every disagreement, and nothing else", async () => {
      const [quick, ...larger] = layouts();
      const outcomes = await whenLoaded(
        () => new Map(quick.trials.map(({ key, experiment }) => [key, outcomeOf(experiment)])),
      );
      const findings = quick.rows.flatMap(({ group = "", labels, cells }) =>
        cells.map((cell) => ({
          ...judge(cell, (key) => outcomes.get(key), paper.explanations),
          where: `${group} ${labels} under ${cell.column.label}`,
        })),
      );
      const wrong = findings.filter(
        ({ verdict, fault, oursText }) => verdict === "unexplained" || fault || oursText === "none",
      );
      expect(wrong.map((f) => `${f.where}: ${f.fault ?? f.oursText}, published ${f.publishedText}`)).toEqual([]);

      // One that also serves a cell of a larger size may be needed there.
      const cells = [quick, ...larger].flatMap(({ rows }) => rows.flatMap((row) => row.cells));
      const offered = (computed: boolean) =>
        cells
          .filter(({ trials }) => trials.every(({ key }) => outcomes.has(key)) === computed)
          .flatMap(({ offers }) => offers.map(({ name, at }) => `${at}: ${name}`));
      const used = findings.flatMap(({ explanation: offer }) => (offer ? [`${offer.at}: ${offer.name}`] : []));
      const needed = new Set([...used, ...offered(false)]);
      expect([...new Set(offered(true))].filter((offer) => !needed.has(offer))).toEqual([]);
    });
  });
});
