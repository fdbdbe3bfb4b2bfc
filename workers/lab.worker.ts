import { expose, transfer } from "comlink";
import type { Trace } from "../core/experiment/trace.ts";
import { type Desk, openDesk, type Slice } from "./desk.ts";

/** The buffers of a run's trace, which the worker has no more use for and so need not copy. */
function handedOver(slice: Slice): Slice {
  const runs = "news" in slice ? (slice.news as { runs?: { trace?: Trace }[] } | undefined)?.runs : undefined;
  const arrays = (runs ?? []).flatMap(({ trace }) =>
    trace ? [...Object.values(trace.columns), ...Object.values(trace.points)] : [],
  );
  return transfer(
    slice,
    arrays.map((array) => array.buffer),
  );
}

const desk = openDesk();

expose({
  ...desk,
  begin: (lane, name, request) => desk.begin(lane, name, request).then(handedOver),
  resume: (lane, signal) => desk.resume(lane, signal).then(handedOver),
} satisfies Desk);
