/** Links between the lab and the papers' pages. */
import type { ComponentProps, ReactNode } from "react";
import { papers } from "../../papers/index.ts";
import { visit } from "../state/address.ts";

interface VisitProps extends ComponentProps<"a"> {
  readonly href: string;
  /** Where a plain click goes, if `href` may not have caught up. */
  readonly to?: () => string;
  readonly onVisit?: () => void;
}

/** A link to a fragment, which leaves what is on screen in the history. */
export function VisitLink({ href, to, onVisit, ...rest }: VisitProps): ReactNode {
  return (
    <a
      {...rest}
      href={href}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        visit(to?.() ?? href);
        onVisit?.();
      }}
    />
  );
}

interface TileProps extends VisitProps {
  readonly name: string;
  readonly question: string;
  /** The gallery entry whose thumbnail it shows. */
  readonly picture?: string;
}

export function Tile({ name, question, picture, ...link }: TileProps): ReactNode {
  return (
    <VisitLink className="tile" {...link}>
      {picture && <img src={`thumbnails/${picture}.webp`} alt="" width={320} height={180} loading="lazy" />}
      <strong>{name}</strong>
      <span>{question}</span>
    </VisitLink>
  );
}

export function PaperLinks({ method }: { readonly method: string }): ReactNode {
  return papers
    .filter(({ methods }) => methods.includes(method))
    .map(({ id, name }) => (
      <p key={id} className="hint">
        <VisitLink href={`#p=${id}`}>{`Paper: ${name}, with its tables`}</VisitLink>
      </p>
    ));
}
