import type { ReactNode } from "react";
import { encode } from "uqr";
import { useT } from "#kit";

/** Black on white in both themes, with the standard's margin: many scanners read nothing else. */
export function QrCode({ text }: { text: string }): ReactNode {
  const t = useT();
  const { size, data } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));

  return (
    <svg
      role="img"
      aria-label={t("QR code")}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="size-52 shrink-0 rounded-xl border bg-white"
    >
      <path d={squares.join("")} fill="black" />
    </svg>
  );
}
