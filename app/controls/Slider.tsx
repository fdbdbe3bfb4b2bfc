import { scaleLinear, scaleLog } from "d3";
import { type CSSProperties, type ReactNode, useState } from "react";
import type { Interval } from "../../core/methods/method.ts";
import { shown } from "../plot/labels.ts";

interface Props {
  readonly name: string;
  readonly value: number;
  readonly range: Interval;
  readonly log?: boolean;
  readonly whole?: boolean;
  /** The values that a theorem covers. They are shaded, and the rest can still be reached. */
  readonly covered?: Interval;
  readonly onChange: (value: number) => void;
}

const NOTCHES = 200;

export function Slider({ name, value, range, log, whole, covered, onChange }: Props): ReactNode {
  // The ends hold still during a drag, even if they depend on what is being dragged.
  const [held, setHeld] = useState<Interval>();
  const [low, high] = held ?? range;
  const notches = whole && !log ? Math.min(NOTCHES, high - low) : NOTCHES;
  const scale = (log ? scaleLog() : scaleLinear()).domain([low, high]).range([0, notches]).clamp(true);
  const percent = (at: number): string => `${(100 * scale(Math.max(at, low))) / notches}%`;

  function slide(notch: number): void {
    const exact = scale.invert(notch);
    const spacing = 10 ** Math.floor(Math.log10((high - low) / notches));
    const round = Number((log ? exact : Math.round(exact / spacing) * spacing).toPrecision(log ? 3 : 10));
    if (!whole) return onChange(round);
    // Near the low end of a log scale one notch is less than 1, and an arrow key must still move.
    const stuck = Math.round(round) === value && Math.abs(notch - Math.round(scale(value))) === 1 && !held;
    onChange(stuck ? value + Math.sign(exact - value) : Math.round(round));
  }

  return (
    <input
      type="range"
      className="slider"
      aria-label={name}
      aria-valuetext={shown(value)}
      min={0}
      max={notches}
      value={Math.round(scale(Math.max(value, low)))}
      style={covered && ({ "--from": percent(covered[0]), "--to": percent(covered[1]) } as CSSProperties)}
      onChange={(event) => slide(event.target.valueAsNumber)}
      onPointerDown={() => setHeld(range)}
      onPointerUp={() => setHeld(undefined)}
      onPointerCancel={() => setHeld(undefined)}
    />
  );
}
