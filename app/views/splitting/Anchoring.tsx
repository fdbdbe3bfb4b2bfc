/** What an anchored run adds to the plane: its anchor, a ring of other starts, and the power at which it fades. */
import { type ReactNode, useCallback, useMemo } from "react";
import type { RunSpec } from "../../../core/experiment/experiment.ts";
import { Slider } from "../../controls/Slider.tsx";
import { useArea } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { usePalette } from "../../plot/palette.ts";
import { pointAt, stroke, tracePolyline } from "../../plot/polyline.ts";
import { edit, useLab, usePaneSetting } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { useJob } from "../../state/use-job.ts";

const RING = 12;
const POWER = /^1\/\(k\+2\)(?:\^([\d.]+))?$/;

const isAnchored = ({ params }: RunSpec): boolean => Boolean(params?.anchor);

/** The anchored runs change together. */
function editAnchored(change: Record<string, unknown>): void {
  const { runs } = useLab.getState().experiment;
  edit({ runs: runs.map((run) => (isAnchored(run) ? { ...run, params: { ...run.params, ...change } } : run)) });
}

export function AnchorTools({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const [ring, setRing] = usePaneSetting<boolean>("ring", false);
  const anchored = outcome.experiment.runs.find(isAnchored);
  const match = POWER.exec(String(anchored?.params?.anchor));
  const power = Number(match?.[1] ?? 1);
  return (
    anchored && (
      <>
        {match && (
          <div className="check">
            Fading power {power}
            <Slider
              name="Fading power"
              value={power}
              range={[0.3, 2]}
              covered={[0.3, 1]}
              onChange={(to) => editAnchored({ anchor: `1/(k+2)^${to}` })}
            />
          </div>
        )}
        <label className="check">
          <input type="checkbox" checked={ring} onChange={({ target }) => setRing(target.checked)} />
          Ring of starts
        </label>
      </>
    )
  );
}

export function Ring({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const palette = usePalette();
  const [wanted] = usePaneSetting<boolean>("ring", false);
  const { x, y } = useArea();
  const { travel } = useMoment(outcome);
  const { experiment } = outcome;
  const request = useMemo(() => {
    if (!wanted || !experiment.runs.some(isAnchored)) return undefined;
    const [[left, right], [bottom, top]] = [x.domain(), y.domain()];
    const radius = 0.45 * Math.min(right - left, top - bottom);
    const starts = Array.from({ length: RING }, (_, i) => [
      (left + right) / 2 + radius * Math.cos((2 * Math.PI * i) / RING),
      (bottom + top) / 2 + radius * Math.sin((2 * Math.PI * i) / RING),
    ]);
    return { experiment, starts };
  }, [wanted, experiment, x, y]);
  const paths = useJob("ring", request)?.news;
  const draw = useCallback<Draw>(
    (context, area) => {
      for (const [index, points] of (paths ?? []).flatMap((runs) => [...runs.entries()])) {
        const [xs, ys] = [0, 1].map((axis) => points.filter((_, at) => at % 2 === axis));
        const upTo = Math.min(travel, xs.length - 1);
        const [a, b] = pointAt({ xs, ys }, upTo);
        tracePolyline(context, area, { xs, ys }, upTo);
        stroke(context, { colour: palette.run(index), width: 1, opacity: 0.55 });
        context.beginPath();
        context.arc(area.x(a), area.y(b), 3, 0, 2 * Math.PI);
        context.fillStyle = palette.run(index);
        context.fill();
      }
    },
    [paths, travel, palette],
  );
  return request && <CanvasLayer draw={draw} />;
}

export function AnchorHandle({
  outcome,
  onHold,
}: {
  readonly outcome: Outcome;
  readonly onHold: (held: boolean) => void;
}): ReactNode {
  const { x, y } = useArea();
  const anchored = outcome.experiment.runs.find(isAnchored);
  if (!anchored) return null;
  const given = anchored.params?.anchorPoint;
  const [a, b] = Array.isArray(given) && given.length === 2 ? given : [0, 0];
  return (
    <>
      <SvgLayer>
        <text className="label" x={x(a)} y={y(b) + 24} textAnchor="middle" fill="var(--ink)">
          anchor
        </text>
      </SvgLayer>
      <Handle at={[a, b]} name="Anchor point" onMove={(to) => editAnchored({ anchorPoint: [...to] })} onHold={onHold} />
    </>
  );
}
