import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";
import type { BlockLists } from "../../../core/methods/block-frank-wolfe/params.ts";
import type { Survey } from "../../../core/methods/block-frank-wolfe/survey.ts";
import { useArea } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { type Cell, isPainted, painted } from "./painting.ts";

interface Props {
  readonly survey: Survey;
  readonly lists: BlockLists;
  readonly onPaint: (lists: BlockLists) => void;
}

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const within = (index: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(index)));

/** The layer that paints. A stroke turns cells on, unless it begins on one that is on already. */
export function Brush({ survey: { turns, blocks }, lists, onPaint }: Props): ReactNode {
  const { width, height } = useArea();
  const [aimed, aim] = useState<Cell>({ iteration: 0, block: 0 });
  const stroke = useRef<{ active: boolean; lists: BlockLists; last: Cell }>(undefined);
  const cellAt = (iteration: number, block: number): Cell => ({
    iteration: within(iteration, turns.length),
    block: within(block, blocks),
  });
  const cell = cellAt(aimed.iteration, aimed.block);

  function under({ clientX, clientY, currentTarget }: PointerEvent): Cell {
    const box = currentTarget.getBoundingClientRect();
    return cellAt(((clientX - box.left) / box.width) * turns.length, ((clientY - box.top) / box.height) * blocks);
  }

  function drag(event: PointerEvent): void {
    const to = under(event);
    aim(to);
    const held = stroke.current;
    if (!held) return;
    const { last, active, lists: before } = held;
    // A quick pointer skips cells.
    const steps = Math.max(1, Math.abs(to.iteration - last.iteration), Math.abs(to.block - last.block));
    for (let i = 1; i <= steps; i++) {
      const along = (name: keyof Cell): number => Math.round(last[name] + ((to[name] - last[name]) * i) / steps);
      const passed = cellAt(along("iteration"), along("block"));
      if (isPainted(held.lists, passed) !== active) held.lists = painted(held.lists, passed, active);
    }
    held.last = to;
    if (held.lists !== before) onPaint(held.lists);
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const last = under(event);
    stroke.current = { active: !isPainted(lists, last), lists, last };
    drag(event);
  }

  function type(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) aim(cellAt(cell.iteration + arrow[0], cell.block + arrow[1]));
    else if (event.key === " " || event.key === "Enter") onPaint(painted(lists, cell, !isPainted(lists, cell)));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const { active, gaps } = turns[cell.iteration];
  const state = active.includes(cell.block) ? "active" : "idle";
  const said = `Block ${cell.block + 1} in iteration ${cell.iteration}: ${state}, gap ${shown(gaps[cell.block], 3)}`;
  const [across, down] = [width / turns.length, height / blocks];
  return (
    <button
      type="button"
      className="brush"
      style={{ width, height }}
      title={said}
      aria-label={`Paint the schedule: drag, or use the arrow keys and Enter. ${said}`}
      onPointerDown={press}
      onPointerMove={drag}
      onLostPointerCapture={() => {
        stroke.current = undefined;
      }}
      onKeyDown={type}
    >
      <span style={{ left: cell.iteration * across, top: cell.block * down, width: across, height: down }} />
    </button>
  );
}
