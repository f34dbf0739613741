import { directionOf } from "@repo/models/language";
import type { MetadataRoute } from "next";
import { serverT } from "../server/language.ts";
import { homePath } from "../shell/home-path.ts";
import { appName } from "../ui/brand.tsx";

/** Browsers ask for it without cookies, so it is in the browser's own language, like the system that shows it. */
export default async function manifest(): Promise<MetadataRoute.Manifest> {
  const t = await serverT();
  const picture = { src: "/apple-icon", type: "image/png", sizes: "512x512" };
  return {
    id: "/",
    lang: t.locale,
    dir: directionOf(t.locale),
    name: appName,
    short_name: appName,
    description: t("Work with your team, online or offline."),
    start_url: homePath,
    scope: "/",
    display: "standalone",
    background_color: "#ffffff",
    icons: [picture, { ...picture, purpose: "maskable" }],
  };
}
