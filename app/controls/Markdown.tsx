import type { ComponentProps, ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import rehypeKatex from "rehype-katex";
import remarkMath from "remark-math";

/** Parsing more than this would stall the page, so a longer text is shown plain. */
const LONGEST = 20_000;

/** A displayed formula may scroll sideways, so the keyboard must reach it. */
function Span({ node: _, ...props }: ComponentProps<"span"> & { readonly node?: unknown }): ReactNode {
  return <span {...props} tabIndex={props.className === "katex-display" ? 0 : undefined} />;
}

/** A user's Markdown. HTML in it stays text, and an image is left out, since showing it would call on another host. */
export default function Markdown({ text }: { readonly text: string }): ReactNode {
  if (text.length > LONGEST) return <p>{text}</p>;
  return (
    <ReactMarkdown
      remarkPlugins={[remarkMath]}
      rehypePlugins={[[rehypeKatex, { strict: "ignore", maxSize: 10 }]]}
      components={{
        span: Span,
        img: ({ alt }) => alt,
        a: ({ href, children }) => (
          <a href={href} target="_blank" rel="noreferrer">
            {children}
          </a>
        ),
      }}
    >
      {text}
    </ReactMarkdown>
  );
}
