/** What the page needs to show a problem's unknown as a picture. */
import type { CompositeSpec } from "../problems/composite.ts";
import type { Shape } from "./picture.ts";

export interface ImageFacts extends Shape {
  /** What was observed, if that is a picture too. */
  readonly damaged?: ArrayLike<number>;
}

/** A problem that is written out is about a picture if it blurs x or takes its gradient. */
export function imageIn({ smooth, first, second, K, blocks = [] }: CompositeSpec): ImageFacts | undefined {
  const terms = [{ function: smooth }, { function: first }, { function: second, K }, ...blocks].map((block) => {
    const term = block.function;
    const fit = typeof term === "object" && term.type === "least-squares" ? term : undefined;
    return { map: ("K" in block && block.K) || fit?.A, data: fit?.b };
  });
  for (const { map } of terms) {
    if (!map || !("type" in map && "rows" in map) || Math.min(map.rows, map.columns) < 2) continue;
    const { rows, columns } = map;
    const seen = terms.find(
      (term) => !Array.isArray(term.map) && Array.isArray(term.data) && term.data.length === rows * columns,
    );
    return { rows, columns, channels: 1, damaged: seen?.data as number[] | undefined };
  }
  return undefined;
}
