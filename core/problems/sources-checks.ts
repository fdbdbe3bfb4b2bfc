/** What the fields of a `sources` problem must satisfy together. */
import { counted, numeral } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import type { Layout } from "../sources/instrument.ts";
import type { SourcesSpec } from "./sources.ts";

const MOST_SENSORS = 16_384;
/** The weights of the spikes are found by dense solves. */
const MOST_ROWS = 500;
/** The bounds of a search hold sixth powers of lengths, times weights. Past this they could overflow. */
const LARGEST = 1e30;
/** A spread may be this many times narrower or wider than the domain, and a domain narrower than its distance from 0. */
const MOST_DISPROPORTION = 1e6;

function refuse(path: string, reason: string): never {
  throw new ExperimentError(`problem.${path}`, reason);
}

function checkSizes(path: string, numbers: readonly number[]): void {
  const huge = numbers.find((entry) => Math.abs(entry) > LARGEST);
  if (huge !== undefined) refuse(path, `${numeral(huge)} is past the limit of ${numeral(LARGEST)}; use a larger unit`);
}

function checkLayout({ sensors, domain, spread, sensorRadius }: Layout): void {
  if (sensors.length > 2) refuse("sensors", `has ${sensors.length} axes, but sources lie on a line or in a plane`);
  const count = sensors[0] * (sensors[1] ?? 1);
  if (count > MOST_SENSORS) refuse("sensors", `${counted(count, "sensor")} are past the limit of ${MOST_SENSORS}`);
  if (sensorRadius > 0.5) refuse("sensorRadius", `expected at most 0.5, or sensors would overlap, got ${sensorRadius}`);
  if (domain.length !== sensors.length)
    refuse("domain", `has ${counted(domain.length, "axis", "axes")}, but the sensors have ${sensors.length}`);
  for (const [axis, ends] of domain.entries()) {
    const [path, span] = [`domain.${axis}`, ends[1] - ends[0]];
    if (ends.length !== 2 || !(span > 0))
      refuse(path, `expected [low, high] with low below high, got [${ends.slice(0, 4)}]`);
    checkSizes(path, ends);
    if (span < 1 / LARGEST || span * MOST_DISPROPORTION < Math.abs(ends[0]))
      refuse(path, `is only ${numeral(span)} long, which is too short to resolve; shift it or use a smaller unit`);
    for (const [name, size] of Object.entries(spread)) {
      if (typeof size === "number" && Math.max(size / span, span / size) > MOST_DISPROPORTION)
        refuse(
          `spread.${name}`,
          `${numeral(size)} is not within a million times the domain's length, ${numeral(span)}`,
        );
    }
  }
}

function checkRows(name: string, rows: readonly number[][], { domain }: Layout, signed: boolean): void {
  if (rows.length > MOST_ROWS) refuse(name, `${counted(rows.length, "source")} are past the limit of ${MOST_ROWS}`);
  for (const [i, row] of rows.entries()) {
    const path = `${name}.${i}`;
    if (row.length !== domain.length + 1) {
      const wanted = domain.length === 1 ? "[x, weight]" : "[x1, x2, weight]";
      refuse(path, `has ${counted(row.length, "number")}, but a source here is ${wanted}`);
    }
    checkSizes(path, row);
    for (const [axis, [low, high]] of domain.entries()) {
      if (row[axis] < low || row[axis] > high)
        refuse(`${path}.${axis}`, `${row[axis]} is outside the domain, which runs from ${low} to ${high}`);
    }
    if (!signed && row[domain.length] < 0)
      refuse(`${path}.${domain.length}`, `the weight ${row[domain.length]} is below 0; set nonnegative to false`);
  }
}

export function checkSources({ b, truth, start, noise, nonnegative, weight }: SourcesSpec, layout: Layout): void {
  checkLayout(layout);
  checkSizes("weight", [weight]);
  checkRows("truth", truth ?? [], layout, true);
  checkRows("start", start ?? [], layout, nonnegative === false);
  if (!b && !truth) refuse("b", "is missing; give the readings b, or the sources that make them as truth");
  const count = layout.sensors[0] * (layout.sensors[1] ?? 1);
  if (b && b.length !== count) refuse("b", `has ${counted(b.length, "reading")}, but there are ${count} sensors`);
  checkSizes("b", b ?? []);
  if (noise) checkSizes("noise", [noise.type === "gaussian" ? noise.deviation : noise.size]);
  if (noise?.type === "salt-and-pepper" && noise.probability > 0.5)
    refuse("noise.probability", `expected at most 0.5, since each sign has this chance, got ${noise.probability}`);
}
