import { type ReactNode, useMemo } from "react";
import { Handle } from "../../plot/Handle.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { addSource, moveSource, removeSource, specOf } from "../../sources/edits.ts";
import { setView, useLab } from "../../state/lab.ts";
import { cue } from "../../state/transport.ts";
import type { Shown } from "./use-snapshot.ts";

/** The weight of a source that is added in a plane, if there is no other to go by. */
const USUAL_WEIGHT = 5;

/** A source's place, and on a line its weight, are dragged. `onHold` lets the picture keep its scale meanwhile. */
export function SourceHandles({
  problem,
  instrument,
  still,
  onHold,
}: Shown & { readonly onHold?: (held: boolean) => void }): ReactNode {
  const edited = useLab(({ experiment }) => experiment.problem);
  const spec = useMemo(() => specOf(edited), [edited]);
  if (still || !spec || spec.b) return null;
  const rows = spec.truth ?? [];
  const planar = problem.dimension === 2;

  function rowAt(at: readonly number[], weight: number): number[] {
    const place = problem.layout.domain.map(([low, high], axis) => {
      const spacing = 10 ** Math.floor(Math.log10((high - low) / 1000));
      return Math.max(low, Math.min(Number((Math.round(at[axis] / spacing) * spacing).toPrecision(12)), high));
    });
    const size = planar ? weight : Math.max(at[1] / instrument.peak, problem.signed ? -Infinity : 0);
    return [...place, Number(size.toPrecision(3))];
  }

  /** An edit is answered with its result, and not with the first step towards it. */
  function showEnd(): void {
    setView({ position: undefined });
    cue(Infinity);
  }

  function remove(index: number): void {
    showEnd();
    removeSource(index);
  }

  return (
    <div className="source-handles">
      <Pointer
        onPick={(at) => {
          showEnd();
          addSource(rowAt(at, rows.at(-1)?.at(-1) || USUAL_WEIGHT));
        }}
      />
      {rows.map((row, i) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the events of the button inside it.
        <div
          key={i}
          onDoubleClick={() => remove(i)}
          onKeyDown={({ key }) => (key === "Delete" || key === "Backspace") && remove(i)}
        >
          <Handle
            at={[row[0], planar ? row[1] : row[1] * instrument.peak]}
            name={`Source ${i + 1}`}
            onHold={(held) => {
              if (held) showEnd();
              onHold?.(held);
            }}
            onMove={(to) => moveSource(i, rowAt(to, row[row.length - 1]))}
          />
        </div>
      ))}
    </div>
  );
}
