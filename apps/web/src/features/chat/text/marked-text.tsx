import { type ReactNode, useMemo } from "react";
import { LinkedText } from "./linked-text.tsx";
import { parseMarks, type Span, toPlain } from "./parse-marks.ts";

const codeClass = "bg-[light-dark(#0002,#0005)] font-mono text-[0.87em]";

/** Builds elements, never HTML. `isPlain` drops the marks instead. */
export function MarkedText({ text, isPlain }: { text: string; isPlain?: boolean }): ReactNode {
  const spans = useMemo(() => parseMarks(text), [text]);
  return isPlain ? toPlain(spans) : <Spans spans={spans} />;
}

function Spans({ spans }: { spans: Span[] }): ReactNode {
  return spans.map((span, index) => <SpanView key={index} span={span} />);
}

function SpanView({ span }: { span: Span }): ReactNode {
  switch (span.type) {
    case "text":
      return <LinkedText text={span.text} />;
    case "bold":
      return (
        <strong>
          <Spans spans={span.spans} />
        </strong>
      );
    case "italic":
      return (
        <em>
          <Spans spans={span.spans} />
        </em>
      );
    case "code":
      return (
        <code dir="ltr" className={`${codeClass} rounded px-1 py-px`}>
          {span.text}
        </code>
      );
    case "block":
      return (
        <div dir="ltr" className={`${codeClass} my-1 rounded-lg px-2.5 py-1.5 leading-5`}>
          {span.label && <p className="select-none font-sans font-semibold text-[11px]">{span.label}</p>}
          <pre className="whitespace-pre-wrap">
            <code>{span.text}</code>
          </pre>
        </div>
      );
  }
}
