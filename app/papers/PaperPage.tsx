import "./papers.css";
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Paper } from "../../core/tables/paper.ts";
import { gallery } from "../../gallery/index.ts";
import { loadPaper } from "../../papers/index.ts";
import Markdown from "../controls/Markdown.tsx";
import { Bibtex } from "../export/Bibtex.tsx";
import { Guard } from "../shell/Guard.tsx";
import { setPending } from "../state/pending.ts";
import { Mark } from "./Grid.tsx";
import { LiveTable } from "./LiveTable.tsx";
import { Tile } from "./links.tsx";

/** How far down each page was read, for Back. */
const scrolled = new WeakMap<Paper, number>();

function Article({ id, paper }: { readonly id: string; readonly paper: Paper }): ReactNode {
  const { about, citation, idea, findings, experiments, tables } = paper;
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = page.current;
    element?.scrollTo(0, scrolled.get(paper) ?? 0);
    return () => void scrolled.set(paper, element?.scrollTop ?? 0);
  }, [paper]);
  return (
    <div ref={page} className="paper">
      <article>
        <h2>{about.name}</h2>
        <p className="citation">
          {citation.authors}, <cite>{`“${citation.title}”`}</cite>
          {citation.venue && `, ${citation.venue}`}.{" "}
          {citation.doi && (
            <a href={`https://doi.org/${citation.doi}`} target="_blank" rel="noreferrer">
              doi:{citation.doi}
            </a>
          )}
        </p>
        <Bibtex id={id} citation={citation} summary="BibTeX" />
        <div className="paper-summary">
          <section className="prose">
            <h3>The idea</h3>
            <Markdown text={idea} />
          </section>
          {findings && (
            <section className="prose findings">
              <h3>What the lab finds</h3>
              <Markdown text={findings} />
            </section>
          )}
        </div>
        <section>
          <h3>Experiments</h3>
          <div className="tiles">
            {experiments
              .flatMap((id) => gallery.find((entry) => entry.id === id) ?? [])
              .map(({ id, question, experiment }) => (
                <Tile key={id} href={`#g=${id}`} name={experiment.title} question={question} picture={id} />
              ))}
          </div>
        </section>
        {tables.length > 0 && (
          <p className="table-key">
            The tables below are computed now, in this browser. <Mark verdict="agrees" /> agrees with the paper, and{" "}
            <Mark verdict="explained" /> differs, with the number of a note that says why. Click a row or a figure to
            open its experiment.
          </p>
        )}
        {tables.map((table) => (
          <Guard key={table.id} attempt={table}>
            <LiveTable paper={paper} table={table} />
          </Guard>
        ))}
      </article>
    </div>
  );
}

export default function PaperPage({ id }: { readonly id: string }): ReactNode {
  const [paper, setPaper] = useState<Paper | "lost">();
  useEffect(() => {
    loadPaper(id).then(setPaper, () => setPaper("lost"));
  }, [id]);
  useEffect(() => setPending("paper", paper === undefined), [paper]);
  if (paper !== "lost") return paper && <Article id={id} paper={paper} />;
  return (
    <p className="paper fault" role="alert">
      This page could not be loaded. Check the connection, and reload.
    </p>
  );
}
