/** Lines of a method in CodeMirror, with a fault underlined in place. It is large, so import it lazily. */
import { autocompletion, completeFromList } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, type Text } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, MatchDecorator, placeholder, ViewPlugin } from "@codemirror/view";
import { type ReactNode, useEffect, useRef } from "react";
import { OPERATIONS } from "../../core/language/operations.ts";
import type { Fault } from "../../workers/desk.ts";
import { useFaultAt } from "../state/outcome.ts";

const words = new MatchDecorator({
  regexp: new RegExp(String.raw`(#.*)|\b(${Object.keys(OPERATIONS).join("|")})\b|\b\d+\.?\d*`, "g"),
  decoration: ([, comment, oracle]) =>
    Decoration.mark({ class: comment ? "code-comment" : oracle ? "code-oracle" : "code-number" }),
});

const colouring = ViewPlugin.define(
  (view) => ({
    marks: words.createDeco(view),
    update(change) {
      this.marks = words.updateDeco(change, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

const oracles = completeFromList(
  Object.entries(OPERATIONS).map(([label, { usage, meaning }]) => ({
    label,
    detail: usage.slice(label.length),
    info: meaning,
  })),
);

/** Marks a change that came from the experiment, and so need not go back to it. */
const fromOutside = Annotation.define<boolean>();

function diagnosticsOf(text: Text, path: string, fault: Fault | undefined): Diagnostic[] {
  const number = Number(fault?.path.slice(path.length + 1) || NaN) + 1;
  if (!fault || !(number <= text.lines)) return [];
  const { from, length } = text.line(number);
  const { start = 0, end = length } = fault.span ?? {};
  return [
    {
      from: from + Math.max(0, Math.min(start, length - 1)),
      to: from + Math.min(end, length),
      severity: "error",
      message: fault.reason,
    },
  ];
}

interface Props {
  readonly name: string;
  readonly path: string;
  readonly hint: string;
  readonly lines: readonly string[];
  readonly onChange: (lines: string[]) => void;
}

export default function CodeEditor({ name, path, hint, lines, onChange }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const changed = useRef(onChange);
  changed.current = onChange;
  const fault = useFaultAt(path);
  const text = lines.map((line) => line.replace(/[\r\n]/g, " ")).join("\n");

  useEffect(() => {
    const view = new EditorView({
      parent: host.current ?? undefined,
      extensions: [
        lineNumbers(),
        history(),
        colouring,
        placeholder(hint),
        autocompletion({ override: [oracles], icons: false }),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
            changed.current(state.doc.toJSON());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [name, hint]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    if (view.state.doc.toString() !== text)
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        annotations: fromOutside.of(true),
      });
    view.dispatch(setDiagnostics(view.state, diagnosticsOf(view.state.doc, path, fault)));
  }, [text, path, fault]);

  return <div ref={host} className="code-editor" data-faulty={fault !== undefined} />;
}
