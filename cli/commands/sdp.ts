import { setImmediate } from "node:timers/promises";
import { milliseconds } from "../../core/clock.ts";
import { decodeText } from "../../core/experiment/document.ts";
import { counted, numeral } from "../../core/numerals.ts";
import { readSdpa } from "../../core/sdp/sdpa.ts";
import { type SdpStatus, solving } from "../../core/sdp/solve.ts";
import { defineCommand } from "../command.ts";
import { readBytes } from "../source.ts";

const MEANINGS: Readonly<Record<SdpStatus, string>> = {
  optimal: "the least c'y is",
  inaccurate: "rounding stopped the solver short of six digits, near",
  "primal-infeasible": "no y makes the matrix positive semidefinite",
  "dual-infeasible": "c'y has no lower bound, if any y is feasible",
};

export const sdp = defineCommand({
  name: "sdp",
  summary: "Solves a semidefinite program in SDPA's sparse format.",
  argument: "FILE",
  options: { json: { help: "print the status, value, iterations and seconds as JSON" } },
  async act({ argument, options }, terminal) {
    const program = readSdpa(decodeText(await readBytes(argument, terminal), () => {}));
    const begin = milliseconds();
    const steps = solving(program);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      if (!step.value || !terminal.streams.interactive) continue;
      terminal.progress(
        `Iteration ${step.value.iterations}: between ${numeral(step.value.dualValue, 8)} and ${numeral(step.value.value, 8)}`,
      );
      await setImmediate();
    }
    terminal.progress("");
    const { status, iterations } = step.value;
    const value = status.endsWith("infeasible") ? null : step.value.value;
    const seconds = (milliseconds() - begin) / 1000;
    if (options.json) return terminal.printJson({ status, value, iterations, seconds });
    const found = value === null ? "" : ` ${numeral(value, 9)}`;
    await terminal.print(
      `${status}: ${MEANINGS[status]}${found} (${counted(iterations, "iteration")}, ${numeral(seconds, 3)} s)`,
    );
  },
});
