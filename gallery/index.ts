/** The gallery: one JSON file in `entries/` for each experiment, named by its id. */
import type { Experiment } from "../core/experiment/experiment.ts";
import { ExperimentError } from "../core/refusal.ts";
import { unknownName } from "../core/spelling.ts";
import { SHELF_NAMES, type Shelf } from "./shelves.ts";

export interface GalleryEntry {
  readonly id: string;
  readonly shelf: Shelf;
  /** Its place on the shelf. */
  readonly order: number;
  /** The one-line question that it answers. */
  readonly question: string;
  readonly experiment: Experiment & { readonly title: string };
}

const files = import.meta.glob<Omit<GalleryEntry, "id">>("./entries/*.json", { eager: true, import: "default" });

export const gallery: readonly GalleryEntry[] = Object.entries(files)
  .map(([path, entry]) => ({ id: path.slice("./entries/".length, -".json".length), ...entry }))
  .sort((a, b) => SHELF_NAMES.indexOf(a.shelf) - SHELF_NAMES.indexOf(b.shelf) || a.order - b.order);

export function galleryExperiment(id: string): Experiment {
  const entry = gallery.find((candidate) => candidate.id === id);
  if (entry) return entry.experiment;
  throw new ExperimentError(
    "",
    unknownName(
      "gallery entry",
      id,
      gallery.map((known) => known.id),
    ),
  );
}
