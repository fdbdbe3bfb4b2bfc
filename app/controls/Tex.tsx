import katex from "katex";
import { memo, type ReactNode } from "react";

/** Typesetting more than this would stall the page, and nobody could read it. */
const LONGEST = 6000;

export const Tex = memo(function Tex({
  tex,
  display = false,
}: {
  readonly tex: string;
  readonly display?: boolean;
}): ReactNode {
  if (tex.length > LONGEST) return <span className="hint">Too long to typeset.</span>;
  const html = katex.renderToString(display ? `\\displaystyle ${tex}` : tex, {
    throwOnError: false,
    strict: "ignore",
    trust: false,
  });
  // biome-ignore lint/security/noDangerouslySetInnerHtml: KaTeX escapes its input, and without trust it makes no links or images.
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
});

/** The lab's own sentences, with `$maths$`. */
export const Prose = memo(function Prose({ text }: { readonly text: string }): ReactNode {
  return text.split("$").map((part, i) => (i % 2 === 1 ? <Tex key={i} tex={part} /> : part));
});
