import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import type { Window } from "../../../core/problems/preset.ts";
import { IconButton } from "../../controls/IconButton.tsx";
import { Select } from "../../controls/Select.tsx";
import { variableName } from "../../plot/labels.ts";
import { isDrawable } from "../../plot/Pointer.tsx";
import { setView, useLab } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import type { Slice } from "./slice.ts";

/** A longer list of coordinates is no use in a menu. Any pair can still be named in `view.plane`. */
const LISTED_COORDINATES = 200;

export const showWindow = (window: Window): void => setView({ window: [...window] });

function zoomBy([left, right, bottom, top]: Window, factor: number): void {
  const [across, up] = [((right - left) * (factor - 1)) / 2, ((top - bottom) * (factor - 1)) / 2];
  const window: Window = [left - across, right + across, bottom - up, top + up];
  if (isDrawable(window)) showWindow(window);
}

function PlanePicker({ outcome, slice }: Props): ReactNode {
  const { problem } = outcome.plan;
  const principal = useLab(({ view }) => view.plane === "principal") && !problem.integer;
  const [i, j] = slice.axes ?? [0, 1];
  const listed = new Set([...Array(Math.min(problem.dimension, LISTED_COORDINATES)).keys(), i, j]);
  const names = [...listed].map((axis) => [String(axis), variableName(problem, axis)] as const);
  const choose = (a: number, b: number): void => setView({ plane: [a + 1, b + 1], window: undefined });
  return (
    <>
      <Select
        name="Across"
        value={principal ? "principal" : String(i)}
        options={problem.integer ? names : [["principal", "Plane of the path"], ...names]}
        onChange={(value) =>
          value === "principal"
            ? setView({ plane: value, window: undefined })
            : choose(Number(value), Number(value) === j ? i : j)
        }
      />
      {!principal && (
        <Select
          name="Up"
          value={String(j)}
          options={names}
          onChange={(value) => choose(Number(value) === i ? j : i, Number(value))}
        />
      )}
    </>
  );
}

interface Props {
  readonly outcome: Outcome;
  readonly slice: Slice;
}

/** The zoom buttons of a map and, in more than two variables, the choice of its plane. */
export function MapTools({ outcome, slice }: Props): ReactNode {
  const zoomed = useLab(({ view }) => view.window !== undefined);
  return (
    <>
      {outcome.plan.problem.dimension > 2 && <PlanePicker outcome={outcome} slice={slice} />}
      <IconButton name="Zoom in" icon={ZoomIn} onClick={() => zoomBy(slice.window, 1 / 1.6)} />
      <IconButton name="Zoom out" icon={ZoomOut} onClick={() => zoomBy(slice.window, 1.6)} />
      <IconButton
        name="Fit the picture"
        icon={Maximize}
        disabled={!zoomed}
        onClick={() => setView({ window: undefined })}
      />
    </>
  );
}
