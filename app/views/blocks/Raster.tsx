/** Blocks by iterations, with the window that must hold every block. */
import { extent, interpolateLab, quantize, range, scaleLog } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import type { Survey } from "../../../core/methods/block-frank-wolfe/survey.ts";
import { useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN, ColourBar } from "../../plot/ColourBar.tsx";
import { shown, textWidth } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Outcome } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

interface Props {
  readonly outcome: Outcome;
  readonly survey: Survey;
}

/** Relative to the largest gap. Smaller ones all get the palest shade, which is still unlike an idle cell. */
const DEPTH = 1e-4;
const PALEST = 0.22;
const MOST_NAMED_ROWS = 8;

function Window({ outcome, survey: { turns, window, extraGaps } }: Props): ReactNode {
  const { x, width, height } = useArea();
  const now = Math.max(0, useMoment(outcome).tick - 1);
  const first = Math.max(0, Math.min(now, turns.length - window));
  const [left, right] = [x(first - 0.5), Math.min(width, x(first + window - 0.5))];
  const extra = extraGaps[first] === undefined ? "" : `, extra gap A = ${shown(extraGaps[first], 2)}`;
  const text = window ? `window K = ${window}${extra}` : "no window is sure to hold every block";
  return (
    <SvgLayer spill>
      {window > 0 && (
        <rect x={left} width={right - left} height={height} rx={3} fill="none" stroke="var(--ink)" strokeWidth={2} />
      )}
      {now < turns.length && (
        <path d="M-5,6L0,-2L5,6Z" transform={`translate(${x(now)},${height})`} fill="var(--ink)" />
      )}
      <text
        className="label"
        x={window ? Math.max(0, Math.min(left, width - textWidth(text))) : 0}
        y={-7}
        fill={window ? "var(--ink)" : "var(--bad)"}
      >
        {text}
      </text>
    </SvgLayer>
  );
}

export function Raster({
  outcome,
  survey,
  run,
  children,
}: Props & { readonly run: number; readonly children: ReactNode }): ReactNode {
  const palette = usePalette();
  const { turns, blocks, expensive } = survey;
  const { share, shade } = useMemo(() => {
    const gaps = turns.flatMap((turn) => turn.active.map((block) => turn.gaps[block]));
    const [least = 1, most = 1] = extent(gaps.filter((gap) => gap > 0));
    const blend = interpolateLab(palette.surface, palette.run(run));
    return {
      share: scaleLog([Math.min(most / 10, Math.max(least, DEPTH * most)), most], [0, 1]).clamp(true),
      shade: (level: number) => blend(PALEST + (1 - PALEST) * level),
    };
  }, [turns, palette, run]);
  const draw = useCallback<Draw>(
    (context, { width, height }) => {
      const [across, down] = [width / turns.length, height / blocks];
      const seam = Math.min(across, down) > 5 ? 1 : 0;
      for (const [t, { active, gaps }] of turns.entries()) {
        const box = (block: number) =>
          [t * across + seam, block * down + seam, across - 2 * seam, down - 2 * seam] as const;
        context.strokeStyle = palette.line;
        if (seam) for (let block = 0; block < blocks; block++) context.strokeRect(...box(block));
        for (const block of active) {
          context.fillStyle = shade(share(gaps[block]));
          context.fillRect(...box(block));
        }
      }
    },
    [turns, blocks, palette, share, shade],
  );
  const gap = Math.ceil(blocks / MOST_NAMED_ROWS);
  const rows = range(blocks, 0, -gap).map((number) => ({
    at: number,
    text: blocks > 1 && expensive.includes(number - 1) ? `${number}*` : String(number),
  }));
  const [low, high] = share.domain();
  return (
    <Plot
      x={{ label: "iteration", whole: true, domain: [-0.5, turns.length - 0.5] }}
      y={{ label: "block (* costly)", domain: [blocks + 0.5, 0.5], ticks: rows }}
      margin={{ top: 22, right: COLOUR_BAR_MARGIN }}
    >
      <CanvasLayer draw={draw} />
      <Window outcome={outcome} survey={survey} />
      <ColourBar
        label="gap"
        colours={quantize(shade, 12)}
        ticks={[
          { at: 1, text: shown(high, 2) },
          { at: 0, text: shown(low, 1) },
        ]}
      />
      {children}
    </Plot>
  );
}
