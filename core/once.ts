/** Puts off `compute` until its result is first asked for, and keeps that result. */
export function once<T>(compute: () => T): () => T {
  let kept: { result: T } | undefined;
  return () => {
    kept ??= { result: compute() };
    return kept.result;
  };
}
