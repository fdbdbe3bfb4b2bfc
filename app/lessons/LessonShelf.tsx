import type { ReactNode } from "react";
import { lessons } from "../../lessons/index.ts";
import { matches } from "../controls/SearchBox.tsx";
import { Tile } from "../papers/links.tsx";
import { useLesson } from "./route.ts";

interface Props {
  readonly query: string;
  readonly onVisit: () => void;
}

export function LessonShelf({ query, onVisit }: Props): ReactNode {
  const found = lessons.filter(({ title, question }) => matches(query, "lessons", title, question));
  if (found.length === 0 && !matches(query, "make a lesson")) return null;
  function make(): void {
    onVisit();
    useLesson.setState({ making: true });
  }
  return (
    <section className="shelf" aria-label="Lessons">
      <div className="shelf-head">
        <h3>Lessons</h3>
        <span className="hint">A few steps each, with predictions to make and challenges to meet.</span>
        <button type="button" className="link-button" onClick={make}>
          Make a lesson
        </button>
      </div>
      <div className="tiles">
        {found.map(({ id, title, question, picture }) => (
          <Tile key={id} href={`#l=${id}`} name={title} question={question} picture={picture} onVisit={onVisit} />
        ))}
      </div>
    </section>
  );
}
