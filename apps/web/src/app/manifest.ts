import type { MetadataRoute } from "next";
import { homePath } from "../shell/home-path.ts";
import { appName } from "../ui/brand.tsx";

export default function manifest(): MetadataRoute.Manifest {
  const picture = { src: "/apple-icon", type: "image/png", sizes: "512x512" };
  return {
    id: "/",
    name: appName,
    short_name: appName,
    start_url: homePath,
    scope: "/",
    display: "standalone",
    background_color: "#ffffff",
    icons: [picture, { ...picture, purpose: "maskable" }],
  };
}
