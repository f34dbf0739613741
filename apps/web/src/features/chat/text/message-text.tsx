import { lazy, type ReactNode, Suspense } from "react";

type Props = {
  text: string;
  /** For a preview: no marks and no links. */
  isPlain?: boolean;
};

const anyMark = /[*_`]/;
const anyAddress = /https?:\/\/|www\./i;

const MarkedText = lazy<(props: Props) => ReactNode>(() =>
  import("./marked-text.tsx").then(
    (module) => ({ default: module.MarkedText }),
    () => ({ default: TypedText }),
  ),
);

const LinkedText = lazy<(props: Props) => ReactNode>(() =>
  import("./linked-text.tsx").then(
    (module) => ({ default: module.LinkedText }),
    () => ({ default: ({ text }) => text }),
  ),
);

/** The parser is fetched for the first text that may need it. Until then, or without it, the marks show as typed. */
export function MessageText(props: Props): ReactNode {
  if (!anyMark.test(props.text)) return <TypedText {...props} />;
  return (
    <Suspense fallback={<TypedText {...props} />}>
      <MarkedText {...props} />
    </Suspense>
  );
}

/** `isPlain`, for where there are no elements. */
export async function withoutMarks(text: string): Promise<string> {
  const parser = anyMark.test(text) && (await import("./parse-marks.ts").catch(() => undefined));
  return parser ? parser.toPlain(parser.parseMarks(text)) : text;
}

/** The grammar of addresses is fetched in the same way. Until then, or without it, an address shows as text. */
function TypedText({ text, isPlain }: Props): ReactNode {
  if (isPlain || !anyAddress.test(text)) return text;
  return (
    <Suspense fallback={text}>
      <LinkedText text={text} />
    </Suspense>
  );
}
