import type { ReactNode } from "react";
import type { Outcome } from "../../state/outcome.ts";
import { ContourMap } from "../run/ContourMap.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { SeriesPane } from "../run/SeriesPane.tsx";

const RATIO = {
  column: "directionRatio",
  name: "Direction ratio",
  label: "|d|² / |g|²",
  caption: "At 1 the direction is the gradient. The higher it is, the more nearly the direction runs across the slope.",
};

export default function RunPanes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  return (
    <>
      <ContourMap outcome={outcome} wide />
      <Convergence outcome={outcome} />
      <SeriesPane outcome={outcome} title="Leaning" series={[RATIO]} low />
    </>
  );
}
