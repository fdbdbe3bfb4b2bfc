/** A paper's citation for BibTeX. It holds what the citation holds, so an unknown year or venue is left out. */
import type { Paper } from "./paper.ts";

const THESIS = /^PhD thesis, (?<school>.+), (?<year>\d{4})(?:, (?<note>.+))?$/;
const ARTICLE = /^(?<journal>.+?),? (?<year>\d{4})(?:, (?<volume>\d+), (?<pages>[\d-]+))?$/;

const escaped = (text: string): string => text.replace(/[&%$#_]/g, "\\$&");

export function bibtexOf(id: string, { authors, title, venue = "", doi }: Paper["citation"]): string {
  const thesis = THESIS.exec(venue)?.groups;
  const article = ARTICLE.exec(venue)?.groups;
  const fields = {
    author: authors.split(/,? and |, /).join(" and "),
    // The inner braces keep the capitals of names from a style that would lower them.
    title: `{${title}}`,
    ...(thesis ?? article ?? { howpublished: venue }),
    doi,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) =>
    value ? `  ${name} = {${name === "doi" ? value : escaped(value)}}` : [],
  );
  return `@${thesis ? "phdthesis" : article ? "article" : "misc"}{${id},\n${lines.join(",\n")}\n}`;
}
