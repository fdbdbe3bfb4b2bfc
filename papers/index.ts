/** The papers' pages: one JSON file for each, named by its id. */
import { ExperimentError } from "../core/refusal.ts";
import { unknownName } from "../core/spelling.ts";
import type { Paper } from "../core/tables/paper.ts";

const idOf = (path: string): string => path.slice("./".length, -".json".length);

// The query makes these other modules than the ones below, so that only `about` is in the first download.
// The bundler tells JSON by how the whole name ends.
const abouts = import.meta.glob<Paper["about"]>("./*.json", { eager: true, import: "about", query: "?about.json" });
const pages = import.meta.glob<Paper>("./*.json", { import: "default" });

export const papers: readonly (Paper["about"] & { readonly id: string })[] = Object.entries(abouts)
  .map(([path, about]) => ({ id: idOf(path), ...about }))
  .sort((a, b) => a.name.localeCompare(b.name, "en"));

export function checkPaperId(id: string): string {
  const ids = papers.map((paper) => paper.id);
  if (ids.includes(id)) return id;
  throw new ExperimentError("", unknownName("paper", id, ids));
}

export const loadPaper = (id: string): Promise<Paper> => pages[`./${checkPaperId(id)}.json`]();
