import { Fragment, type ReactNode, useState } from "react";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { fragmentOf } from "../../core/experiment/link.ts";
import type { Cell, Row } from "../../core/tables/layout.ts";
import type { TableSpec } from "../../core/tables/paper.ts";
import { comparedColumns, type Finding, totalOf } from "../../core/tables/verdict.ts";
import { VisitLink } from "./links.tsx";

/** Packing a link takes a while and a table has hundreds, so each is made when the pointer or the focus comes to it. */
export function Opener({
  experiment,
  children,
}: {
  readonly experiment: Experiment;
  readonly children: ReactNode;
}): ReactNode {
  const [wanted, setWanted] = useState(false);
  const want = (): void => setWanted(true);
  return (
    <VisitLink
      href={wanted ? fragmentOf(experiment) : location.hash}
      to={() => fragmentOf(experiment)}
      title={experiment.sweep ? "Open as a sweep" : "Open as a run"}
      onPointerEnter={want}
      onFocus={want}
    >
      {children}
    </VisitLink>
  );
}

/** `note` is the number of the explanation, from 1. */
export function Mark({ verdict, note }: { readonly verdict: Finding["verdict"]; readonly note?: number }): ReactNode {
  const [sign, words] =
    verdict === "agrees"
      ? ["✓", "agrees"]
      : verdict === "explained"
        ? [`≠${note ?? ""}`, note ? `differs, see note ${note}` : "differs"]
        : ["≠?", "differs, with no explanation"];
  if (verdict === "pending" || verdict === "shown") return null;
  return (
    <span className="verdict" data-verdict={verdict} role="img" aria-label={words}>
      {sign}
    </span>
  );
}

const typeset = (figure: string): string => figure.replace(/-(?=[\d.])/g, "−");

interface FiguresProps {
  readonly cell: Cell;
  readonly finding: Finding;
  readonly compared: boolean;
  readonly notes: readonly string[];
}

function Figures({ cell, finding, compared, notes }: FiguresProps): ReactNode {
  const { verdict, oursText, publishedText, explanation, fault } = finding;
  return (
    <>
      <td className="ours" data-verdict={verdict}>
        {verdict === "pending" ? "…" : <Opener experiment={cell.experiment}>{typeset(oursText)}</Opener>}
        {fault && <small>{fault}</small>}
      </td>
      {compared && (
        <>
          <td className="theirs" data-verdict={verdict}>
            {typeset(publishedText)}
          </td>
          <td className="sign" data-verdict={verdict}>
            <Mark verdict={verdict} note={explanation && notes.indexOf(explanation.name) + 1} />
          </td>
        </>
      )}
    </>
  );
}

interface Props {
  readonly table: TableSpec;
  readonly rows: readonly Row[];
  readonly findings: readonly (readonly Finding[])[];
  /** The names of the explanations, in the order in which they are listed. */
  readonly notes: readonly string[];
}

// biome-ignore-start lint/suspicious/noArrayIndexKey: a cell is known by its place alone.
export function Grid({ table, rows, findings, notes }: Props): ReactNode {
  const { head, columns, total } = table;
  const compared = comparedColumns(table, rows);
  const width = compared.reduce((sum, both) => sum + (both ? 3 : 1), head.length);
  const pairs = (cellsOf: (column: number) => readonly [string, string], Tag: "td" | "th"): ReactNode =>
    compared.map((both, j) => (
      <Fragment key={j}>
        {cellsOf(j)[0] ? <Tag className="ours">{cellsOf(j)[0]}</Tag> : <td className="ours" />}
        {both && <Tag className="theirs">{cellsOf(j)[1]}</Tag>}
        {both && <td className="sign" />}
      </Fragment>
    ));
  return (
    <table aria-label={table.title}>
      <thead>
        <tr>
          {head.map((heading) => (
            <th key={heading} rowSpan={2} scope="col" className="name">
              {heading}
            </th>
          ))}
          {columns.map(({ label }, j) => (
            <th key={j} colSpan={compared[j] ? 3 : 1} scope="col" className="heading">
              {label}
            </th>
          ))}
        </tr>
        <tr className="sides">{pairs((j) => (compared[j] ? ["here", "paper"] : ["", ""]), "th")}</tr>
      </thead>
      <tbody>
        {rows.map(({ group, labels, experiment, cells }, i) => (
          <Fragment key={i}>
            {group !== rows[i - 1]?.group && (
              <tr className="group">
                <th colSpan={width}>
                  <span>{group}</span>
                </th>
              </tr>
            )}
            <tr>
              {labels.map((label, k) => (
                <th key={k} scope="row" className="name">
                  {k === 0 ? <Opener experiment={experiment}>{label}</Opener> : label}
                </th>
              ))}
              {cells.map((cell, j) => (
                <Figures key={j} cell={cell} finding={findings[i][j]} compared={compared[j]} notes={notes} />
              ))}
            </tr>
          </Fragment>
        ))}
      </tbody>
      {total && (
        <tfoot>
          <tr>
            <th scope="row" colSpan={head.length} className="name">
              {total.label}
            </th>
            {pairs(
              (j) =>
                totalOf(
                  total,
                  findings.map((row) => row[j]),
                ),
              "td",
            )}
          </tr>
        </tfoot>
      )}
    </table>
  );
}
// biome-ignore-end lint/suspicious/noArrayIndexKey: a cell is known by its place alone.
