import { Grid2x2 } from "lucide-react";
import type { ReactNode } from "react";
import { overlaps } from "../../core/sweep/paths.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { modeOf, useLab } from "../state/lab.ts";
import { setAxes } from "./edits.ts";

interface Props {
  /** What it sweeps, for its name, and where that is in the experiment. */
  readonly what: string;
  readonly path: string;
  readonly onSweep: () => void;
}

/** Makes a field an axis of the sweep, or takes that axis away again. */
export function SweepButton({ what, path, onSweep }: Props): ReactNode {
  const axes = useLab(({ experiment }) => experiment.sweep?.axes);
  const shown = useLab((lab) => modeOf(lab) === "sweep");
  const others = axes?.filter(({ at }) => !overlaps(at, path) || at.split(".").length < path.split(".").length);
  const swept = shown && others?.length !== axes?.length;
  return (
    <IconButton
      name={`Sweep ${what}`}
      icon={Grid2x2}
      className="icon-button sweep-button"
      aria-pressed={swept}
      onClick={() => (swept ? setAxes(others ?? []) : onSweep())}
    />
  );
}
