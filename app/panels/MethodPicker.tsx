/** The methods that fit this problem, by family. The others are folded away below, each with its reason. */
import { group } from "d3";
import { type ReactNode, useState } from "react";
import { methods } from "../../core/methods/index.ts";
import type { Method } from "../../core/methods/method.ts";
import { counted } from "../../core/numerals.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { matches, SearchBox } from "../controls/SearchBox.tsx";
import { edit, useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";

export default function MethodPicker({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [query, setQuery] = useState("");
  const [unfolded, setUnfolded] = useState(false);
  const misfits = useOutcome(({ outcome }) => outcome?.plan.misfits);
  const kind = useOutcome(({ outcome }) => outcome?.plan.problem.kind) ?? "minimize";
  const found = methods.filter(
    ({ id, name, family, idea, source, alsoAs = [], ...own }) =>
      [own, ...alsoAs].some((form) => form.kind === kind) && matches(query, id, name, family, idea, source?.authors),
  );
  const others = found.filter(({ id }) => misfits?.[id]);

  function add({ id, example }: Method): void {
    edit({ runs: [...useLab.getState().experiment.runs, { method: id, params: example }] });
    onClose();
  }

  const shelves = (members: readonly Method[], headingOf: (method: Method) => string): ReactNode =>
    [...group(members, headingOf)].map(([heading, shelved]) => (
      <section key={heading} className="shelf" aria-label={heading}>
        <h3>{heading}</h3>
        <div className="tiles">
          {shelved.map((method) => (
            <button
              key={method.id}
              type="button"
              className="tile"
              data-misfit={Boolean(misfits?.[method.id])}
              onClick={() => add(method)}
            >
              <strong>{method.name}</strong>
              <span>{misfits?.[method.id] ?? method.idea}</span>
            </button>
          ))}
        </div>
      </section>
    ));

  return (
    <Dialog title="Add a method" large onClose={onClose}>
      <SearchBox name="Search the methods" hint="Search by name, idea or author" query={query} onChange={setQuery} />
      {found.length === 0 && <p role="status">No method for this kind of problem has all of these words.</p>}
      {shelves(
        found.filter((method) => !others.includes(method)),
        ({ family }) => family,
      )}
      {unfolded || query.trim() !== ""
        ? shelves(others, () => "These do not fit this problem")
        : others.length > 0 && (
            <button type="button" className="link-button" onClick={() => setUnfolded(true)}>
              {`Show ${counted(others.length, "method")} for other problems`}
            </button>
          )}
    </Dialog>
  );
}
