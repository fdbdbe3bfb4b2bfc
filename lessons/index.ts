/** The lessons that come with the lab: one JSON file for each, which is fetched when it is opened. */
import type { Inflater } from "../core/experiment/link.ts";
import { checkLesson, type Lesson } from "../core/lessons/lesson.ts";
import { unpacked } from "../core/lessons/link.ts";
import { ExperimentError } from "../core/refusal.ts";
import { unknownName } from "../core/spelling.ts";
import { galleryExperiment } from "../gallery/index.ts";

/** In the order of a course. `picture` is the gallery entry whose thumbnail stands for the lesson. */
export const lessons = [
  {
    id: "step-size",
    title: "Step size and conditioning",
    question: "How long may a step be, and why are narrow valleys slow?",
    picture: "step-size",
  },
  {
    id: "momentum",
    title: "Momentum and its Lyapunov function",
    question: "If the value goes up and down, what proves convergence?",
    picture: "lyapunov",
  },
  {
    id: "local-and-global",
    title: "Local against global",
    question: "The method has converged. Is that the lowest point?",
    picture: "local-against-global",
  },
  {
    id: "frank-wolfe",
    title: "Frank-Wolfe and the zigzag",
    question: "How far can you get by only heading for corners?",
    picture: "dropping-an-atom",
  },
  {
    id: "newton",
    title: "Newton's method",
    question: "What does curvature buy, and when does it mislead?",
    picture: "damped-newton",
  },
  {
    id: "splitting",
    title: "Splitting",
    question: "Can two easy problems be combined to solve a hard one?",
    picture: "reflect-reflect-average",
  },
  {
    id: "worst-case",
    title: "What a worst case is",
    question: "Which function is hardest for your method?",
    picture: "adversary",
  },
  {
    id: "design",
    title: "Design your own method",
    question: "Can you beat gradient descent, and prove it?",
    picture: "design-a-method",
  },
] as const;

const files = import.meta.glob<unknown>("./*.json", { import: "default" });

export const readLesson = (document: unknown): Promise<Lesson> => checkLesson(document, galleryExperiment);

/** The document behind a link's `l=ID` or `lesson=PACKED`. */
export async function lessonDocument(source: string, inflate?: Inflater): Promise<unknown> {
  const [kind, name] = source.split("=");
  if (kind === "lesson") return unpacked(name, inflate);
  const load = files[`./${name}.json`];
  if (load) return load();
  throw new ExperimentError(
    "",
    unknownName(
      "lesson",
      name,
      lessons.map(({ id }) => id),
    ),
  );
}
