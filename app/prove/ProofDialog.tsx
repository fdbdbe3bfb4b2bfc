import type { ReactNode } from "react";
import { type Proof, proofAsLatex } from "../../core/analysis/proof.ts";
import type { Program } from "../../core/sdp/program.ts";
import { writeSdpa } from "../../core/sdp/sdpa.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Scroller } from "../controls/Scroller.tsx";
import { Prose, Tex } from "../controls/Tex.tsx";
import { download, downloadJson } from "../shell/files.ts";

interface Props {
  readonly proof: Proof;
  readonly program: Program | undefined;
  readonly onClose: () => void;
}

export default function ProofDialog({ proof, program, onClose }: Props): ReactNode {
  return (
    <Dialog title="The proof" large onClose={onClose}>
      <div className="proof">
        <p className="proof-claim">
          <strong>Claim.</strong> <Prose text={proof.claim} />
        </p>
        <ol>
          {proof.steps.map(({ words, display }, i) => (
            <li key={i}>
              <Prose text={words} />
              {display && (
                <Scroller name="Formula" className="proof-display">
                  <Tex tex={display} display />
                </Scroller>
              )}
            </li>
          ))}
        </ol>
        <p className="hint">
          <Prose text={proof.check} /> The numbers here are rounded; the JSON has them in full.
        </p>
      </div>
      <div className="button-row">
        <button
          type="button"
          className="button"
          onClick={() => download(proofAsLatex(proof), "-proof.tex", "application/x-tex")}
        >
          Save as LaTeX
        </button>
        <button type="button" className="button" onClick={() => downloadJson(proof, "-proof.json")}>
          Save as JSON
        </button>
        {program && (
          <button
            type="button"
            className="button"
            onClick={() => download(writeSdpa(program, "Written by Descent Lab"), ".dat-s", "text/plain")}
          >
            Save the program for another solver
          </button>
        )}
      </div>
    </Dialog>
  );
}
