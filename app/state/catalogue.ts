/** The bare address opens on a few methods and one preset. The rest comes with a link, or at the first sign of a user. */
import { type ComponentType, type LazyExoticComponent, lazy } from "react";
import { create } from "zustand";
import { needWhole } from "#catalogue";
import { whenLoaded } from "../../core/loading.ts";
import type * as Gallery from "../../gallery/index.ts";
import { setPending } from "./pending.ts";

/** The gallery is there once the catalogue is whole. */
export const useCatalogue = create<{ readonly whole: typeof Gallery | undefined }>(() => ({ whole: undefined }));

/** A load that failed is tried afresh the next time. */
export async function loadCatalogue(): Promise<void> {
  if (useCatalogue.getState().whole) return;
  const waiting = Symbol();
  setPending(waiting, true);
  try {
    const [whole] = await Promise.all([import("../../gallery/index.ts"), whenLoaded(needWhole)]);
    useCatalogue.setState({ whole });
  } finally {
    // After whatever was waiting has begun its own work, so that the page is never idle in between.
    setTimeout(setPending, 0, waiting, false);
  }
}

/** For a part of the page that lists methods or presets. */
export const lazyWithCatalogue = <Props>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): LazyExoticComponent<ComponentType<Props>> => lazy(async () => (await Promise.all([load(), loadCatalogue()]))[0]);

export function loadCatalogueOnUse(): void {
  for (const type of ["pointermove", "pointerdown", "keydown", "focusin", "dragenter"])
    addEventListener(type, () => loadCatalogue().catch(() => {}), { once: true, passive: true });
}
