import type { ReactNode } from "react";
import { Select } from "../../controls/Select.tsx";
import { setView, useLab } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import { SizesPane } from "./SizesPane.tsx";
import { WeightsPane } from "./WeightsPane.tsx";

const SHOWN = [
  ["weights", "Weights now"],
  ["size", "Size over time"],
] as const;

export function AtomsPane({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const panes = useLab(({ view }) => view.panes);
  const shown = panes?.atoms === "size" ? "size" : "weights";
  const Shown = shown === "size" ? SizesPane : WeightsPane;
  return (
    <Shown
      outcome={outcome}
      tools={
        <Select
          name="Show"
          value={shown}
          options={SHOWN}
          onChange={(atoms) => setView({ panes: { ...panes, atoms } })}
        />
      }
    />
  );
}
