/** Which of the stage's panes are on show: all, those that the view names, or one at a time on a projector. */
import { useLayoutEffect } from "react";
import { create } from "zustand";
import { useLesson } from "../lessons/route.ts";
import { useLab } from "../state/lab.ts";
import type { View } from "../state/view.ts";

/** The titles of the panes that the stage has, hidden ones too, in their order on the page. */
export const usePanes = create<{ readonly titles: readonly string[] }>(() => ({ titles: [] }));

const mounted = new Map<string, string>();

function listPanes(): void {
  const place = (id: string): Node => document.getElementById(id) ?? document;
  const ids = [...mounted.keys()].sort((a, b) =>
    place(a).compareDocumentPosition(place(b)) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
  usePanes.setState({ titles: [...new Set(ids.map((id) => mounted.get(id) ?? ""))] });
}

/** A title that the stage does not have is passed over, so that a stale choice never leaves it empty. */
export function shownPanes(
  titles: readonly string[],
  { only, layout, pane }: Pick<View, "only" | "layout" | "pane">,
): readonly string[] {
  const chosen = (only ?? []).filter((title) => titles.includes(title));
  const shown = chosen.length > 0 ? chosen : titles;
  if (layout !== "projector") return shown;
  return pane !== undefined && titles.includes(pane) ? [pane] : shown.slice(0, 1);
}

/** Lists a pane, whose element has this id, and says whether to draw it. */
export function usePaneShown(id: string, title: string): boolean {
  const inLesson = useLesson(({ open }) => open !== undefined);
  const only = useLab(({ view }) => (inLesson || view.layout ? view.only : undefined));
  const layout = useLab(({ view }) => view.layout);
  const pane = useLab(({ view }) => view.pane);
  useLayoutEffect(() => {
    mounted.set(id, title);
    listPanes();
    return () => {
      mounted.delete(id);
      listPanes();
    };
  }, [id, title]);
  return usePanes(
    ({ titles }) => (!only && layout !== "projector") || shownPanes(titles, { only, layout, pane }).includes(title),
  );
}

/** How many times larger than usual the page is drawn. */
export const useMagnification = create<number>(() => 1);
