/** What the page may say to a job between two of its slices. */
export interface Signal {
  /** Finish now, keeping what there is. */
  readonly halt: boolean;
}

/**
 * Work for a worker. It yields every few hundredths of a second, with news for the page or with nothing. The page
 * pulls each slice, so a job that is no longer wanted simply is not resumed.
 */
export type Job<News> = Generator<News | undefined, News, Signal>;

/** In milliseconds: the first slice fits in a frame, and later ones are longer so that the page redraws less often. */
export const sliceLength = (count: number, first = 10): number => Math.min(60, first * 2 ** count);

/** A worker's part of a job that a pool splits: every `shares`-th piece, from piece number `share`. */
export interface Share {
  readonly share: number;
  readonly shares: number;
}
