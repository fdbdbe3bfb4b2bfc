/** A grid of sensors behind a blur: the map A from spikes to readings, its adjoint, and the kernel of the D-norm. */
import { type Vector, zeros } from "../linalg/vector.ts";
import type { Place, Spikes } from "./spikes.ts";
import { type Optics, opticsOf, type SpreadSpec } from "./spreads.ts";

export interface Layout {
  readonly sensors: readonly number[];
  readonly domain: readonly (readonly number[])[];
  readonly spread: SpreadSpec;
  readonly sensorRadius: number;
}

/** A number for each of a run of sensors along one axis. The others have 0. */
export interface Band {
  readonly first: number;
  readonly values: readonly number[];
}

/** The second axis of a problem that has only one: a single sensor, which sees everything. */
export const WHOLE: Band = { first: 0, values: [1] };

/** The function x -> sum of sensors[j] a(x - z_j), plus the sum of w_i rho(x - x_i) over the spikes. */
export interface Field {
  readonly sensors: Vector;
  readonly spikes: Spikes;
}

export class SensorAxis {
  readonly low: number;
  readonly high: number;
  readonly count: number;
  readonly spacing: number;
  readonly optics: Optics;

  constructor({ sensors, domain, spread, sensorRadius }: Layout, axis: number) {
    [this.low, this.high] = domain[axis];
    this.count = sensors[axis];
    this.spacing = (this.high - this.low) / this.count;
    this.optics = opticsOf(spread, sensorRadius * this.spacing);
  }

  centre(index: number): number {
    return this.low + (index + 0.5) * this.spacing;
  }

  /** `of` the centre of each sensor that can see some of [from, to]. */
  band(from: number, to: number, of: (centre: number) => number): Band {
    const { radius } = this.optics.reading;
    const first = Math.max(0, Math.ceil((from - radius - this.low) / this.spacing - 0.5));
    const last = Math.min(this.count - 1, Math.floor((to + radius - this.low) / this.spacing - 0.5));
    const values: number[] = [];
    for (let index = first; index <= last; index++) values.push(of(this.centre(index)));
    return { first, values };
  }

  readings(at: number): Band {
    return this.band(at, at, (centre) => this.optics.reading.at(at - centre));
  }
}

function overlap(a: Band, b: Band): number {
  let sum = 0;
  const end = Math.min(a.first + a.values.length, b.first + b.values.length);
  for (let j = Math.max(a.first, b.first); j < end; j++) sum += a.values[j - a.first] * b.values[j - b.first];
  return sum;
}

export class Instrument {
  readonly axes: readonly SensorAxis[];
  /** The number of readings. */
  readonly size: number;
  readonly L: number;
  /** The most that a sensor can read of a unit spike. */
  readonly peak: number;
  private readonly stride: number;
  private readonly footprints = new WeakMap<Place, readonly [Band, Band]>();

  constructor(layout: Layout) {
    this.axes = layout.sensors.map((_, axis) => new SensorAxis(layout, axis));
    this.stride = layout.sensors[1] ?? 1;
    this.size = layout.sensors[0] * this.stride;
    this.L = this.axes.reduce((product, { optics }) => product * optics.L, 1);
    this.peak = this.axes.reduce((product, { optics }) => product * optics.reading.at(0), 1);
  }

  /** The sum over the sensors (i, j) of y_ij across_i up_j. */
  weigh(y: Vector, across: Band, up: Band): number {
    let sum = 0;
    for (let i = 0; i < across.values.length; i++) {
      const row = (across.first + i) * this.stride + up.first;
      let inner = 0;
      for (let j = 0; j < up.values.length; j++) inner += y[row + j] * up.values[j];
      sum += across.values[i] * inner;
    }
    return sum;
  }

  /** Adds the readings of one spike. */
  shine(out: Vector, place: Place, weight: number): Vector {
    const [across, up] = this.footprint(place);
    for (let i = 0; i < across.values.length; i++) {
      const row = (across.first + i) * this.stride + up.first;
      for (let j = 0; j < up.values.length; j++) out[row + j] += weight * across.values[i] * up.values[j];
    }
    return out;
  }

  /** A mu. */
  read({ places, weights }: Spikes): Vector {
    return places.reduce((out, place, i) => this.shine(out, place, weights[i]), zeros(this.size));
  }

  /** A*y at a place. */
  adjoint(y: Vector, place: Place): number {
    return this.weigh(y, ...this.footprint(place));
  }

  /** The inner product of the readings of two unit spikes. */
  likeness(a: Place, b: Place): number {
    const [one, other] = [this.footprint(a), this.footprint(b)];
    return overlap(one[0], other[0]) * overlap(one[1], other[1]);
  }

  /** rho(a - b). */
  kernel(a: Place, b: Place): number {
    return this.axes.reduce((product, { optics }, axis) => product * optics.kernel.at(a[axis] - b[axis]), 1);
  }

  /** D mu at a place. */
  smooth({ places, weights }: Spikes, place: Place): number {
    return places.reduce((sum, other, i) => sum + weights[i] * this.kernel(place, other), 0);
  }

  /** |mu|_D^2. */
  squaredNorm(spikes: Spikes): number {
    return spikes.places.reduce((sum, place, i) => sum + spikes.weights[i] * this.smooth(spikes, place), 0);
  }

  /** A field on the grid of these coordinates, with the first axis fastest. */
  sample({ sensors, spikes }: Field, grid: readonly (readonly number[])[]): Vector {
    const [columns, rows = [{ band: WHOLE, kernels: spikes.weights.map(() => 1) }]] = this.axes.map((along, axis) =>
      grid[axis].map((at) => ({
        band: along.readings(at),
        kernels: spikes.places.map((place) => along.optics.kernel.at(at - place[axis])),
      })),
    );
    return zeros(columns.length * rows.length).map((_, index) => {
      const [across, up] = [columns[index % columns.length], rows[Math.floor(index / columns.length)]];
      const near = spikes.weights.reduce((sum, weight, i) => sum + weight * across.kernels[i] * up.kernels[i], 0);
      return near + this.weigh(sensors, across.band, up.band);
    });
  }

  private footprint(place: Place): readonly [Band, Band] {
    const bands = this.footprints.get(place) ?? [
      this.axes[0].readings(place[0]),
      this.axes[1]?.readings(place[1]) ?? WHOLE,
    ];
    this.footprints.set(place, bands);
    return bands;
  }
}
