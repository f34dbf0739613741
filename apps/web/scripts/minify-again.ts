import { globSync, readFileSync, writeFileSync } from "node:fs";
import { minifySync } from "rolldown/utils";

// Next's minifier stops after two passes, and leaves in unused parts of libraries: some 7 KB of a large page, gzipped.

/** The oldest browsers that Next supports. */
const target = ["chrome111", "edge111", "firefox111", "safari16.4"];

for (const file of globSync(".next/static/chunks/**/*.js")) {
  const script = readFileSync(file, "utf8");
  // With `productionBrowserSourceMaps`, its map would no longer fit.
  if (/^\/\/# sourceMappingURL=/m.test(script)) continue;
  const { code, errors } = minifySync(file, script, { compress: { target } });
  if (errors[0]) throw new Error(`${file} cannot be minified: ${errors[0].message}`);
  writeFileSync(file, code);
}
