/** A measure as a list of spikes. Lists are never changed in place, so a scene can keep one. */

/** One or two coordinates. */
export type Place = readonly number[];

export interface Spikes {
  readonly places: readonly Place[];
  readonly weights: readonly number[];
}

export const NO_SPIKES: Spikes = { places: [], weights: [] };

export const massOf = (weights: readonly number[]): number => weights.reduce((sum, w) => sum + Math.abs(w), 0);

export const indexOfPlace = ({ places }: Spikes, place: Place): number =>
  places.findIndex((other) => other.every((entry, axis) => entry === place[axis]));

export const withSpike = ({ places, weights }: Spikes, place: Place, weight: number): Spikes => ({
  places: [...places, place],
  weights: [...weights, weight],
});

export const filtered = ({ places, weights }: Spikes, keeps: (index: number) => boolean): Spikes => ({
  places: places.filter((_, i) => keeps(i)),
  weights: weights.filter((_, i) => keeps(i)),
});

export const pruned = (spikes: Spikes): Spikes => filtered(spikes, (i) => spikes.weights[i] !== 0);

/** s a + t b, with each place once. */
export function combined(s: number, a: Spikes, t: number, b: Spikes): Spikes {
  const sum = { places: [...a.places], weights: a.weights.map((weight) => s * weight) };
  for (const [i, place] of b.places.entries()) {
    const index = indexOfPlace(sum, place);
    if (index >= 0) sum.weights[index] += t * b.weights[i];
    else {
      sum.places.push(place);
      sum.weights.push(t * b.weights[i]);
    }
  }
  return sum;
}

/** From rows of a place and then a weight. */
export const fromRows = (rows: readonly (readonly number[])[]): Spikes => ({
  places: rows.map((row) => row.slice(0, -1)),
  weights: rows.map((row) => row[row.length - 1]),
});

/** The rows in the order of their places, end to end. */
export const flattened = ({ places, weights }: Spikes): Float64Array =>
  Float64Array.from(
    places
      .map((place, i) => [...place, weights[i]])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1])
      .flat(),
  );

/** The mean place, weighted by size. Empty without spikes. */
export function centroidOf({ places, weights }: Spikes): number[] {
  const mass = massOf(weights);
  const along = (axis: number): number =>
    places.reduce((sum, place, i) => sum + Math.abs(weights[i]) * place[axis], 0) / mass;
  return mass > 0 ? places[0].map((_, axis) => along(axis)) : [];
}
