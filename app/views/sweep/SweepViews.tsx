import { type ComponentType, type ReactNode, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import { type Groups, groupsOf, isNumeric, isProblemAxis, startCoordinate } from "../../sweep/layout.ts";
import type { Swept } from "../../sweep/state.ts";
import { BasinMap } from "./BasinMap.tsx";
import { HeatMap } from "./HeatMap.tsx";
import { PreviewPanes } from "./PreviewPanes.tsx";
import { Profiles } from "./Profiles.tsx";
import type { PictureProps } from "./picture.ts";
import { ResultTable } from "./ResultTable.tsx";
import { SeedBands } from "./SeedBands.tsx";
import { curveAxes, MOST_CURVES, SweepCurve } from "./SweepCurve.tsx";

interface Picture {
  readonly id: string;
  readonly name: string;
  readonly View: ComponentType<PictureProps>;
  /** Whether the hovered cell is drawn in panes below it. */
  readonly previews: boolean;
  /** Whether it can draw this sweep, and whether it is the natural picture of it. */
  fits(groups: Groups, swept: Swept): boolean;
  suits?(groups: Groups): boolean;
}

/** Ranking more problems than this would stall the page. */
const MOST_PROBLEMS = 2000;

/** The first that fits and suits is shown, unless the user chooses. */
const PICTURES: readonly Picture[] = [
  {
    id: "basins",
    name: "Basins",
    View: BasinMap,
    previews: false,
    fits: ({ axes }) => axes.length === 2 && axes.every((axis) => startCoordinate(axis) !== undefined && axis.scale),
  },
  { id: "band", name: "Band", View: SeedBands, previews: false, fits: (_, { histories }) => histories.length > 0 },
  {
    id: "profiles",
    name: "Profiles",
    View: Profiles,
    previews: false,
    fits: ({ count, axes }, { table }) =>
      count > 1 &&
      count <= MOST_PROBLEMS &&
      table.runs > 1 &&
      axes.every(({ at }) => at.startsWith("problem")) &&
      "x.0" in table.columns,
    suits: ({ axes }) => axes.some(isProblemAxis),
  },
  {
    id: "curve",
    name: "Curve",
    View: SweepCurve,
    previews: true,
    fits: (groups) => groups.axes.length <= 2 && (curveAxes(groups)[1]?.count ?? 0) <= MOST_CURVES,
    suits: (groups) => isNumeric(curveAxes(groups)[0]) && !curveAxes(groups)[1]?.scale,
  },
  {
    id: "map",
    name: "Heat map",
    View: HeatMap,
    previews: true,
    fits: ({ axes }) => axes.length === 2,
    suits: ({ axes }) => axes.every(isNumeric),
  },
  { id: "table", name: "Table", View: ResultTable, previews: true, fits: () => true },
];

export function SweepViews({ swept, glance }: Pick<PictureProps, "swept" | "glance">): ReactNode {
  const groups = useMemo(() => groupsOf(swept.axes), [swept.axes]);
  const [chosen, choose] = usePaneSetting<string>("picture", "");
  const fitting = PICTURES.filter((picture) => picture.fits(groups, swept));
  const { id, View, previews } =
    fitting.find((picture) => picture.id === chosen) ??
    fitting.find(({ suits }) => suits?.(groups) ?? true) ??
    fitting[0];
  const menu = (
    <Select
      name="Picture"
      value={id}
      options={fitting.map((picture) => [picture.id, picture.name])}
      onChange={choose}
    />
  );
  return (
    <>
      <View swept={swept} groups={groups} glance={glance} menu={menu} />
      {(previews || (id === "basins" && swept.table.runs <= 2)) && glance && <PreviewPanes glance={glance} />}
    </>
  );
}
