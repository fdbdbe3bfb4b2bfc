import { proofAsLatex } from "../../core/analysis/proof.ts";
import { prepare } from "../../core/experiment/prepare.ts";
import { Runner } from "../../core/experiment/runner.ts";
import { whenLoaded } from "../../core/loading.ts";
import { counted } from "../../core/numerals.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { writeSdpa } from "../../core/sdp/sdpa.ts";
import { quote } from "../../core/spelling.ts";
import { defineCommand } from "../command.ts";
import { readSource } from "../source.ts";

export const proof = defineCommand({
  name: "proof",
  summary: "Runs one run of an experiment and prints its proof as a LaTeX document.",
  argument: "SOURCE",
  options: {
    run: { value: "N", help: "which run, from 1 (1)" },
    json: { help: "print the proof and its certificate as JSON" },
    sdpa: { help: "print the semidefinite program behind it, for another solver" },
  },
  async act({ argument, options: { run = "1", json, sdpa } }, terminal) {
    if (json && sdpa) throw new ExperimentError("", "--json and --sdpa cannot both be given; choose one");
    const document = await readSource(argument, terminal);
    const { runs } = await whenLoaded(() => prepare(document));
    const prepared = /^\d+$/.test(run) ? runs[Number(run) - 1] : undefined;
    if (!prepared)
      throw new ExperimentError(
        "--run",
        `the experiment has ${counted(runs.length, "run")}, counted from 1; got ${quote(run)}`,
      );
    const runner = new Runner(prepared);
    const { status, message } = runner.result();
    const details = runner.run.details();
    if (sdpa && details.program)
      return terminal.write(writeSdpa(details.program, `Descent Lab: ${prepared.method.id}`));
    if (!sdpa && details.proof)
      return json ? terminal.printJson(details.proof) : terminal.print(proofAsLatex(details.proof).trimEnd());
    throw new ExperimentError(
      `runs.${Number(run) - 1}`,
      `has no ${sdpa ? "program" : "proof"} to print. It ended as ${status}: ${message}`,
    );
  },
});
