/** Keeps the frames around the transport's position at hand, by having the focused run replayed. */
import { batchAround } from "../../core/experiment/frames.ts";
import { Lane } from "../../workers/lane.ts";
import { pictureEngine } from "./engines.ts";
import { useLab } from "./lab.ts";
import { tickAt } from "./moment.ts";
import { focusOf, useOutcome } from "./outcome.ts";
import { setPending } from "./pending.ts";
import { useTransport } from "./transport.ts";

/** Frames farther than this many batches from the one just fetched are let go. */
const KEPT_BATCHES = 4;

let fetching = false;
let asked = "";

const lane = new Lane(pictureEngine, "replay", (busy) => {
  fetching = busy;
  fetchFrames();
});

function fetchFrames(): void {
  const { outcome, frames } = useOutcome.getState();
  const { position, playing } = useTransport.getState();
  setPending("frames", fetching && !playing);
  if (!outcome || (fetching && playing)) return;
  const { index, lastTick } = focusOf(outcome, useLab.getState().view.focus);
  const { dimension } = outcome.plan.problem;
  const tick = Math.min(tickAt(position), lastTick);
  const size = batchAround(0, dimension).last + 1;
  const near = [tick, tick + 1, playing ? tick + size : tick - 1];
  const missing = near.find((t) => t >= 0 && t <= lastTick && !frames[index][t]);
  if (missing === undefined) {
    if (!fetching) asked = "";
    return;
  }

  const { experiment, revision } = outcome;
  const range = batchAround(missing, dimension);
  const key = `${revision} ${index} ${range.first}`;
  if (key === asked) return;
  asked = key;
  lane.request(
    { experiment, revision, run: index, range },
    {
      news(fetched) {
        const now = useOutcome.getState();
        if (now.outcome?.revision !== revision) return;
        const kept = Object.entries(now.frames[index]).filter(
          ([t]) => Math.abs(Number(t) - range.first) <= KEPT_BATCHES * size,
        );
        useOutcome.setState({ frames: now.frames.with(index, { ...Object.fromEntries(kept), ...fetched }) });
      },
    },
  );
}

export function keepFrames(): void {
  for (const store of [useOutcome, useTransport, useLab]) store.subscribe(fetchFrames);
}
