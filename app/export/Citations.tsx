import { type ReactNode, useEffect, useState } from "react";
import type { Paper } from "../../core/tables/paper.ts";
import { loadPaper, papers } from "../../papers/index.ts";
import { useLab } from "../state/lab.ts";
import { Bibtex } from "./Bibtex.tsx";

function Citation({ id }: { readonly id: string }): ReactNode {
  const [paper, setPaper] = useState<Paper | "lost">();
  useEffect(() => {
    loadPaper(id).then(setPaper, () => setPaper("lost"));
  }, [id]);
  if (paper === "lost") return <p className="warning">A citation could not be loaded. Check the connection.</p>;
  return paper && <Bibtex id={id} citation={paper.citation} summary={`BibTeX: ${paper.citation.title}`} />;
}

/** For the paper that the experiment comes from, or else for those about its methods. */
export function Citations(): ReactNode {
  const source = useLab(({ view }) => papers.find(({ id }) => id === view.paper));
  const runs = useLab(({ experiment }) => experiment.runs);
  const cited = source ? [source] : papers.filter(({ methods }) => runs.some(({ method }) => methods.includes(method)));
  return cited.map(({ id }) => <Citation key={id} id={id} />);
}
