/** A pane from the start of the runs to their end, as a GIF. */
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { useLab } from "../state/lab.ts";
import { type AnyOutcome, focusOf, lastTickOf, useOutcome } from "../state/outcome.ts";
import { usePending } from "../state/pending.ts";
import { useTransport } from "../state/transport.ts";
import { figureOf, paint, sheetFor } from "./figure.ts";
import { filmPositions } from "./pacing.ts";

/** In milliseconds. The last frame is held, so that the result can be read before the loop begins again. */
const DELAY = { frame: 80, last: 1500 };
/** In ticks a frame. Beyond it the phases of a step would only flicker. */
const BRISK = 0.3;
/** The place in a frame's palette for a pixel that stays as it was. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;

const breath = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Waits for the step to be replayed and drawn. */
async function show(position: number, brisk: boolean, signal: AbortSignal): Promise<void> {
  useTransport.setState({ position, shown: position, brisk });
  do {
    await breath();
    signal.throwIfAborted();
  } while (usePending.getState().work.size > 0);
  await breath();
}

function positionsFor(outcome: AnyOutcome): number[] {
  const { plan, trace } = focusOf(outcome, useLab.getState().view.focus);
  const beats = Object.values(plan.phases).map((phase) => phase.beats ?? 1);
  const { tick = [], phase } = trace.columns;
  const long = new Map(
    Array.from(tick, (at, row) => [at, beats[phase[row]] ?? 1] as const).filter(([, count]) => count > 1),
  );
  return filmPositions(lastTickOf(outcome), plan.tick ? long : undefined);
}

interface Filming {
  readonly captioned: boolean;
  readonly signal: AbortSignal;
  readonly onProgress: (share: number) => void;
}

/** The transport must be at rest. It is put back afterwards, also when the film is cancelled. */
export async function gifOf(pane: HTMLElement, { captioned, signal, onProgress }: Filming): Promise<BlobPart> {
  const { outcome } = useOutcome.getState();
  if (!outcome) throw new Error("there is no run to film.");
  const positions = positionsFor(outcome);
  const [before, { opened }] = [useTransport.getState(), useLab.getState()];
  const gif = GIFEncoder();
  let sheet: CanvasRenderingContext2D | undefined;
  let last: Uint32Array | undefined;
  try {
    for (const [i, position] of positions.entries()) {
      if (useLab.getState().opened !== opened) throw new Error("another experiment was opened.");
      await show(position, position - positions[i - 1] > BRISK, signal);
      const figure = await figureOf(pane, { captioned, scale: 1 });
      sheet ??= sheetFor(figure, 1);
      await paint(figure, sheet);
      const { data, width, height } = sheet.getImageData(0, 0, sheet.canvas.width, sheet.canvas.height);
      const palette = quantize(data, UNCHANGED);
      const indices = applyPalette(data, palette);
      const pixels = new Uint32Array(data.buffer);
      if (last) for (let at = 0; at < pixels.length; at++) if (pixels[at] === last[at]) indices[at] = UNCHANGED;
      gif.writeFrame(indices, width, height, {
        palette: Array.from({ length: UNCHANGED + 1 }, (_, at) => palette[at] ?? [0, 0, 0]),
        delay: i === positions.length - 1 ? DELAY.last : DELAY.frame,
        transparent: last !== undefined,
        transparentIndex: UNCHANGED,
        dispose: KEEP_FRAME,
      });
      last = pixels;
      onProgress((i + 1) / positions.length);
    }
  } finally {
    if (useLab.getState().opened === opened) useTransport.setState(before);
  }
  signal.throwIfAborted();
  gif.finish();
  return gif.bytes();
}
