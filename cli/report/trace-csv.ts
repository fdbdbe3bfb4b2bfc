import { csvLine } from "../../core/experiment/csv.ts";
import type { Observer, Runner } from "../../core/experiment/runner.ts";
import { printable } from "../terminal.ts";
import { cellHeadings, coordinateHeadings, coordinates, type Layout } from "./layout.ts";

const HEADINGS = ["run", "method", "label", "iteration", "tick", "phase", "value", "residual", "cost"];

export const traceHeading = (layout: Layout): string =>
  `${printable(csvLine([...cellHeadings(layout), ...HEADINGS, ...coordinateHeadings(layout)]))}\n`;

/** Writes a line for every tick of the runs that it observes, and keeps the lines only until they are taken. */
export class TraceLines {
  private readonly layout: Layout;
  private text = "";

  constructor(layout: Layout) {
    this.layout = layout;
  }

  observer(cell: readonly unknown[], index: number): Observer {
    let lead: string | undefined;
    let last: Float64Array | undefined;
    const write = ({ run, prepared }: Runner, phase: string): void => {
      lead ??= printable(csvLine([...cell, index + 1, prepared.method.id, prepared.label]));
      if (last?.length !== run.x.length) last = new Float64Array(run.x.length);
      last.set(run.x);
      const numbers = csvLine([run.k, run.tick, phase, run.currentValue(), run.residual, run.cost]);
      this.text += `${lead},${numbers},${csvLine(coordinates(this.layout, run.x))}\n`;
    };
    return {
      step(step, runner) {
        if (step.kind !== "phase") write(runner, step.phase ?? "start");
      },
      // A method that ends between two ticks may have moved since the last of them.
      end(runner) {
        if (last?.some((entry, i) => !Object.is(entry, runner.run.x[i]))) write(runner, "end");
      },
    };
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }
}
