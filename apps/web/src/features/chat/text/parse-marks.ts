import { parser as commonMark } from "@lezer/markdown";
import { findLinks } from "./find-links.ts";
import { isPartOfName } from "./is-part-of-name.ts";

export type Span =
  | { type: "text" | "code"; text: string }
  | { type: "block"; text: string; label: string }
  | { type: "bold" | "italic"; spans: Span[] };

type Node = ReturnType<typeof commonMark.parse>["topNode"];

// In a chat, a line that opens with "-", "#" or ">" is rarely meant as markup.
const parser = commonMark.configure({
  remove: [
    ...["ATXHeading", "SetextHeading", "Blockquote", "BulletList", "OrderedList", "HorizontalRule"],
    ...["HTMLBlock", "HTMLTag", "LinkReference", "Link", "LinkEnd", "Image"],
  ],
});

// Enough for code in italics in bold. A message of nothing but asterisks would nest until the stack ran out.
const maxDepth = 3;

/** Markdown's bold, italics and code. The parser gives positions, so all else is cut from the text as it was typed. */
export function parseMarks(text: string): Span[] {
  const withoutLinks = hideLinks(text);

  function spansIn(parent: Node, from: number, to: number, depth: number): Span[] {
    if (depth === maxDepth) return [{ type: "text", text: text.slice(from, to) }];
    const spans: Span[] = [];
    let position = from;
    const addTextUntil = (end: number): unknown =>
      position < end && spans.push({ type: "text", text: text.slice(position, end) });

    parent.cursor().iterate(({ node }) => {
      const span = node.from >= from && node.to <= to ? toSpan(node, depth) : undefined;
      if (!span) return true;
      // A block takes lines of its own, so the breaks around it would show as blank ones.
      const gap = span.type === "block" ? 1 : 0;
      addTextUntil(text[node.from - 1] === "\n" ? node.from - gap : node.from);
      spans.push(span);
      position = text[node.to] === "\n" ? node.to + gap : node.to;
      return false;
    });
    addTextUntil(to);
    return spans;
  }

  function toSpan(node: Node, depth: number): Span | undefined {
    const [open, close] = [...node.getChildren("EmphasisMark"), ...node.getChildren("CodeMark")];
    if (!open || !close) return undefined;
    const inside = text.slice(open.to, close.from);

    if (node.name === "InlineCode") return { type: "code", text: inside };
    if (node.name === "FencedCode") {
      const [label = "", ...lines] = inside.split("\n");
      return { type: "block", label: label.trim(), text: lines.slice(0, -1).join("\n") };
    }
    if (isPartOfName(withoutLinks, node)) return undefined;
    return {
      type: node.name === "Emphasis" ? "italic" : "bold",
      spans: spansIn(node, open.to, close.from, depth + 1),
    };
  }

  return spansIn(parser.parse(withoutLinks).topNode, 0, text.length, 0);
}

/** For a preview. */
export function toPlain(spans: Span[]): string {
  return spans
    .map((span) =>
      "spans" in span ? toPlain(span.spans) : span.type === "block" ? ` ${span.text} ` : span.text,
    )
    .join("");
}

/** The `_` and `*` of an address are part of it. */
function hideLinks(text: string): string {
  return findLinks(text).reduce(
    (hidden, { start, end }) => hidden.slice(0, start) + "x".repeat(end - start) + hidden.slice(end),
    text,
  );
}
