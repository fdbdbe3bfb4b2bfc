import { scaleLinear, scaleLog } from "d3";
import { type ReactNode, useMemo } from "react";
import { Axes, type Axis, type Margin, ticksOf } from "./Axes.tsx";
import { type Area, AreaContext, type Scale } from "./area.ts";
import { textWidth } from "./labels.ts";
import { type Size, useSize } from "./use-size.ts";

interface Props {
  readonly x: Axis;
  readonly y: Axis;
  /** Makes a unit as long on one axis as on the other: by showing more than was asked, or by using less of the pane. */
  readonly equal?: "widen" | "shrink";
  /** Room for curve labels or a colour bar, say. The left margin fits its ticks unless it is given. */
  readonly margin?: Partial<Margin>;
  readonly grid?: boolean;
  /** Layers, from the bottom up. */
  readonly children: ReactNode;
}

const MARGIN: Margin = { left: 44, right: 12, top: 8, bottom: 36 };

function widened([low, high]: Axis["domain"], span: number): Axis["domain"] {
  const extra = (span - (high - low)) / 2;
  return [low - extra, high + extra];
}

const scaleOf = (axis: Axis, domain: Axis["domain"], range: [number, number]): Scale =>
  (axis.log ? scaleLog() : scaleLinear()).domain(domain).range(range);

function layOut(
  size: Size,
  { x, y, equal, margin: given }: Omit<Props, "children">,
): { area: Area; margin: Margin; offset: Size } {
  const ticks = ticksOf(y, scaleOf(y, y.domain, [0, 1]), Math.max(3, size.height / 56));
  const left = Math.max(MARGIN.left, 24 + Math.max(0, ...ticks.map(({ text }) => textWidth(text))));
  const margin = { ...MARGIN, left: Math.ceil(left / 8) * 8, ...given };
  const room = {
    width: Math.max(20, size.width - margin.left - margin.right),
    height: Math.max(20, size.height - margin.top - margin.bottom),
  };
  const [across, up] = [x.domain[1] - x.domain[0], y.domain[1] - y.domain[0]];
  const unit = Math.min(room.width / across, room.height / up);
  const { width, height } =
    equal === "shrink" ? { width: Math.round(unit * across), height: Math.round(unit * up) } : room;
  const area = {
    width,
    height,
    x: scaleOf(x, equal === "widen" ? widened(x.domain, width / unit) : x.domain, [0, width]),
    y: scaleOf(y, equal === "widen" ? widened(y.domain, height / unit) : y.domain, [height, 0]),
  };
  return {
    area,
    margin,
    offset: { width: Math.floor((room.width - width) / 2), height: Math.floor((room.height - height) / 2) },
  };
}

/** Axes that fill their container. The layers inside take data coordinates, and find the scales with `useArea`. */
export function Plot({ children, grid = false, ...shape }: Props): ReactNode {
  const [ref, size] = useSize();
  // By value, so that a caller need not memoise its axes to keep the layers from redrawing.
  const key = JSON.stringify(shape);
  const layout = useMemo(() => {
    const settled: typeof shape = JSON.parse(key);
    return size && { ...settled, ...layOut(size, settled) };
  }, [key, size]);
  return (
    <div ref={ref} className="plot">
      {layout && (
        <div
          className="plot-area"
          style={{
            left: layout.margin.left + layout.offset.width,
            top: layout.margin.top + layout.offset.height,
            width: layout.area.width,
            height: layout.area.height,
          }}
        >
          <Axes area={layout.area} x={layout.x} y={layout.y} grid={grid} left={layout.margin.left} />
          <AreaContext value={layout.area}>{children}</AreaContext>
        </div>
      )}
    </div>
  );
}
