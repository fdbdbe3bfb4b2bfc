import { max, min, range } from "d3";
import { type ReactNode, useMemo } from "react";
import { counted } from "../../../core/numerals.ts";
import { costOfSolving, performanceRatios, staircase } from "../../../core/sweep/profiles.ts";
import { Select } from "../../controls/Select.tsx";
import { Curves, marginForNames } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { Swatch } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { runDash, usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { runName } from "../../sweep/layout.ts";
import { solverOf } from "../../sweep/success.ts";
import type { PictureProps } from "./picture.ts";
import { ResultTable } from "./ResultTable.tsx";

const PROFILES = {
  cost: { name: "by evaluations", title: "Performance profile", axis: "τ, as a multiple of the fewest evaluations" },
  seconds: { name: "by time", title: "Performance profile", axis: "τ, as a multiple of the least time" },
  iterations: {
    name: "by iterations",
    title: "Performance profile",
    axis: "τ, as a multiple of the fewest iterations",
  },
  data: { name: "by budget", title: "Data profile", axis: "budget, in units of n + 1 evaluations" },
};
type Profile = keyof typeof PROFILES;

/** In seconds. A browser's clock is this coarse, so a quicker run would seem to take no time. */
const CLOCK_TICK = 1e-4;
const PERCENTS = [0, 25, 50, 75, 100].map((percent) => ({ at: percent / 100, text: `${percent}%` }));

export function Profiles(props: PictureProps): ReactNode {
  const { swept, groups, menu } = props;
  const palette = usePalette();
  const [chosen, choose] = usePaneSetting<string>("profile", "cost");
  const profile = (Object.hasOwn(PROFILES, chosen) ? chosen : "cost") as Profile;
  const { curves, thresholds, domain, problems } = useMemo(() => {
    const { table, experiment } = swept;
    const field = profile === "data" ? "cost" : profile;
    const budget = {
      cost: experiment.stop?.evaluations,
      seconds: experiment.stop?.seconds,
      iterations: experiment.stop?.iterations,
    }[field];
    const begun = range(groups.count)
      .map((group) =>
        groups.offsets.map((offset) => groups.firstCell(group) + offset).filter((cell) => table.done[cell]),
      )
      .filter((cells) => cells.length > 0);
    const costs = begun.map((cells) => {
      const solved = solverOf(swept, cells);
      return range(table.runs).map((run) => {
        const attempts = cells.map((cell) => ({
          solved: solved(cell, run),
          cost: Math.max(table.get(field, cell, run), field === "seconds" ? CLOCK_TICK : 1),
        }));
        return costOfSolving(attempts, budget) / (profile === "data" ? table.get("dimension", cells[0], run) + 1 : 1);
      });
    });
    const all =
      profile === "data" ? range(table.runs).map((run) => costs.map((row) => row[run])) : performanceRatios(costs);
    const finite = all.flat().filter(Number.isFinite);
    const first = profile === "data" ? (min(finite) ?? 1) / 1.5 : 1;
    const last = Math.max(4 * first, 1.5 * (max(finite) ?? 1));
    const lines = all.map((own, run) => ({
      ...staircase(own, first, last),
      colour: palette.run(run),
      dash: runDash(run),
      label: runName(experiment, run),
    }));
    return { curves: lines, thresholds: all, domain: [first, last] as const, problems: begun.length };
  }, [swept, groups, profile, palette]);
  const room = marginForNames(curves);
  const share = `The share of ${counted(problems, "problem")} that each method solves within`;
  return (
    <>
      <Pane
        title={PROFILES[profile].title}
        caption={
          profile === "data"
            ? `${share} a budget.`
            : `${share} $\\tau$ times the best. High on the left is quick; high on the right is reliable.`
        }
        wide
        tools={
          <>
            <Select
              name="Profile"
              value={profile}
              options={Object.entries(PROFILES).map(([key, { name }]) => [key, name])}
              onChange={choose}
            />
            {menu}
          </>
        }
      >
        <Plot
          x={{ domain, log: true, label: PROFILES[profile].axis }}
          y={{ domain: [-0.02, 1.03], label: "solved", ticks: PERCENTS }}
          margin={{ right: room }}
          grid
        >
          <Curves curves={curves} room={room} />
          <Pointer
            describe={([at]) => (
              <>
                within {shown(at, 3)}
                {thresholds.map((own, run) => (
                  <div key={run}>
                    <Swatch run={run} /> {own.filter((threshold) => threshold <= at).length} of {problems}
                  </div>
                ))}
              </>
            )}
          />
        </Plot>
      </Pane>
      <ResultTable {...props} menu={null} />
    </>
  );
}
