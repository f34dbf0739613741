import { lazy, type ReactNode, Suspense } from "react";
import { LinkedText } from "./linked-text.tsx";

type Props = {
  text: string;
  /** For a preview: no marks and no links. */
  isPlain?: boolean;
};

const MarkedText = lazy<(props: Props) => ReactNode>(() =>
  import("./marked-text.tsx").then(
    (module) => ({ default: module.MarkedText }),
    () => ({ default: TypedText }),
  ),
);

/** The parser is fetched for the first text that may need it. Until then, or without it, the marks show as typed. */
export function MessageText(props: Props): ReactNode {
  if (!/[*_`]/.test(props.text)) return <TypedText {...props} />;
  return (
    <Suspense fallback={<TypedText {...props} />}>
      <MarkedText {...props} />
    </Suspense>
  );
}

function TypedText({ text, isPlain }: Props): ReactNode {
  return isPlain ? text : <LinkedText text={text} />;
}
