/** A grid of cells as a picture that can be hovered and clicked, or walked with the keys. */
import { greatest, range } from "d3";
import { type CSSProperties, type KeyboardEvent, type ReactNode, useCallback } from "react";
import { placeOf } from "../../../core/sweep/axes.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { CanvasLayer, type Draw, hatch, SvgLayer } from "../../plot/layers.tsx";
import { Swatch } from "../../plot/Marker.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import { useSize } from "../../plot/use-size.ts";
import { openCell } from "../../sweep/edits.ts";
import { runName } from "../../sweep/layout.ts";
import { hover, type Swept, useSweep } from "../../sweep/state.ts";
import { type Ruler, standIn } from "./grid.ts";

/** Red, green and blue. Undefined leaves a cell hatched. */
export type Paint = (group: number) => readonly number[] | undefined;

interface CellsProps {
  readonly across: Ruler;
  readonly up: Ruler;
  /** Both memoised. Groups are numbered with `up` fastest. */
  readonly isDone: (group: number) => boolean;
  readonly paint: Paint;
}

export function Cells({ across, up, isDone, paint }: CellsProps): ReactNode {
  const palette = usePalette();
  const [columns, rows] = [across.axis.count, up.axis.count];
  const draw = useCallback<Draw>(
    (context, area) => {
      const [width, height] = [Math.min(columns, 2 * area.width), Math.min(rows, 2 * area.height)];
      const image = new ImageData(width, height);
      for (let a = 0; a < width; a++) {
        for (let b = 0; b < height; b++) {
          const group = standIn(Math.floor((a * columns) / width), Math.floor((b * rows) / height), rows, isDone);
          const colour = group < 0 ? undefined : paint(group);
          const at = 4 * ((height - 1 - b) * width + a);
          for (let channel = 0; colour && channel < 4; channel++) image.data[at + channel] = colour[channel] ?? 255;
        }
      }
      const sheet = Object.assign(document.createElement("canvas"), { width, height });
      sheet.getContext("2d")?.putImageData(image, 0, 0);
      context.globalAlpha = 0.3;
      hatch(context, area, palette.muted);
      context.globalAlpha = 1;
      context.imageSmoothingEnabled = false;
      context.drawImage(sheet, 0, 0, area.width, area.height);
    },
    [columns, rows, isDone, paint, palette],
  );
  return <CanvasLayer draw={draw} />;
}

interface PickerProps {
  readonly swept: Swept;
  readonly across: Ruler;
  readonly up?: Ruler;
  /** The run to follow when a cell is opened. */
  readonly run?: number;
  /** What to add to a cell's number for the axes that are not drawn. */
  readonly offsetAt?: (at: Point) => number;
  readonly describe: (cell: number) => ReactNode;
}

const KEYS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function CellPicker({ swept, across, up, run, offsetAt, describe }: PickerProps): ReactNode {
  const area = useArea();
  const hovered = useSweep((state) => state.hovered);
  const cellAt = (at: Point): number =>
    across.placeAt(at[0]) * across.axis.stride + (up ? up.placeAt(at[1]) * up.axis.stride : 0) + (offsetAt?.(at) ?? 0);
  const span = (ruler: Ruler, scale: (value: number) => number, cell: number): number[] => {
    const [a, b] = [-0.5, 0.5].map((side) => scale(ruler.at(placeOf(ruler.axis, cell) + side)));
    return [Math.min(a, b) - 1, Math.abs(b - a) + 2];
  };

  function walk(event: KeyboardEvent): void {
    const arrow = KEYS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const moved = [across, up].reduce((cell, ruler, i) => {
      if (!ruler) return cell;
      const { count, stride } = ruler.axis;
      const place =
        hovered === undefined ? count >> 1 : placeOf(ruler.axis, hovered) + arrow[i] * (event.shiftKey ? 8 : 1);
      return cell + Math.min(count - 1, Math.max(0, place)) * stride;
    }, 0);
    hover(moved);
  }

  const [x, width] = hovered === undefined ? [] : span(across, area.x, hovered);
  const middle = area.x(across.at(placeOf(across.axis, hovered ?? 0)));
  const [y, height] = hovered !== undefined && up ? span(up, area.y, hovered) : [0, area.height];
  return (
    <>
      {hovered !== undefined && (
        <SvgLayer>
          {up ? (
            <rect className="hovered-cell" {...{ x, y, width, height }} />
          ) : (
            <line className="cursor" x1={middle} x2={middle} y2={height} />
          )}
        </SvgLayer>
      )}
      <Pointer
        keyless
        describe={(at) => describe(cellAt(at))}
        onHover={(at) => hover(at && cellAt(at))}
        onPick={(at) => openCell(swept, cellAt(at), run)}
      />
      <button
        type="button"
        className="cell-keys"
        aria-label="Cells: choose one with the arrow keys, and run it with Enter"
        onKeyDown={walk}
        onBlur={() => hover(undefined)}
        onClick={() => hovered !== undefined && openCell(swept, hovered, run)}
      />
    </>
  );
}

/** More maps than this would each be too small to read. */
export const MOST_MAPS = 6;

interface MultiplesProps {
  readonly swept: Swept;
  readonly runs: readonly number[];
  readonly note?: (run: number) => string;
  readonly children: (run: number) => ReactNode;
}

/** The same picture for each of several runs, side by side. */
export function Multiples({ swept, runs, note, children }: MultiplesProps): ReactNode {
  const [ref, size = { width: 1, height: 1 }] = useSize();
  const side = (columns: number): number =>
    Math.min(size.width / columns, (1.15 * size.height) / Math.ceil(runs.length / columns));
  return (
    <div
      ref={ref}
      className="multiples"
      style={{ "--across": greatest(range(1, runs.length + 1), side) } as CSSProperties}
    >
      {runs.map((run) => (
        <div key={run}>
          <h3>
            <Swatch run={run} /> {runName(swept.experiment, run)} <span>{note?.(run)}</span>
          </h3>
          {children(run)}
        </div>
      ))}
    </div>
  );
}
