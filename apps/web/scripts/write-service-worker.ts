import { globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import type { Release } from "../src/offline/release.ts";
import { homePath } from "../src/shell/home-path.ts";

// The worker lists the build's files and pages, so it can only be written after Next's own work.

/** With two more digits it is a UUID, for a page that checks its id. */
const placeholder = "00000000-0000-4000-8000-0000000000";

/** The addresses to keep for a route: for `/notes/[[...path]]`, one without the parameter and one with. */
function addressesOf(route: string): string[] {
  const filled = route
    .split("/")
    .map((segment, index) =>
      segment.startsWith("[") ? placeholder + String(index).padStart(2, "0") : segment,
    )
    .join("/");
  return route.endsWith("]]") ? [filled.slice(0, filled.lastIndexOf("/")) || "/", filled] : [filled];
}

const routes: Record<string, string> = JSON.parse(
  readFileSync(".next/app-path-routes-manifest.json", "utf8"),
);
const countParameters = (page: string): number => page.split(placeholder).length;

const release: Release = {
  id: readFileSync(".next/BUILD_ID", "utf8"),
  files: globSync("static/**/*.*", { cwd: ".next" })
    .filter((file) => !file.endsWith(".map"))
    .map((file) => `/_next/${file.replaceAll("\\", "/")}`),
  // The browser fills these with data. Any other page may have the server's in its HTML.
  pages: Object.entries(routes)
    .filter(([file]) => /^\/(\(app\)|\(auth\)|offline)\/(.*\/)?page$/.test(file))
    .flatMap(([, route]) => addressesOf(route))
    .sort((a, b) => countParameters(a) - countParameters(b)),
  placeholder,
  homePath,
};

const worker = stripTypeScriptTypes(readFileSync("src/offline/service-worker.ts", "utf8"));
const folder = ".next/standalone/apps/web/public";
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/service-worker.js`, `const release = ${JSON.stringify(release)};\n${worker}`);
