import { readFile } from "node:fs/promises";
import { ImageResponse } from "next/og";

export const size = { width: 512, height: 512 };
export const contentType = "image/png";

/** The logo for home screens, drawn at build time. Its margin is what a phone may cut off. */
export default async function AppleIcon(): Promise<ImageResponse> {
  const logo = await readFile("src/app/icon.svg", "base64");
  return new ImageResponse(
    <div style={{ display: "flex", padding: 96, background: "white" }}>
      <img src={`data:image/svg+xml;base64,${logo}`} alt="" width={320} height={320} />
    </div>,
    size,
  );
}
