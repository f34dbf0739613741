import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempDisposableSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";

/** In the order of a rollout: a new page may need a new route, while an old page works with a new API. */
export const APPS = ["api", "web"] as const;
export type App = (typeof APPS)[number];

// .dockerignore keeps docs and tests from the build. The workspace file lists every package's versions, and
// the pruned lockfile repeats those that matter to this app.
const NOT_INPUTS = /\.md$|\.test\.tsx?$|^pnpm-workspace\.yaml$/;

/** A hash of all that goes into the app's image. It needs no history, so a missed deploy cannot be lost. */
export function imageTag(app: App): string {
  using inputs = mkdtempDisposableSync(path.join(tmpdir(), "inputs-"));
  const turbo = createRequire(import.meta.url).resolve("turbo");
  execFileSync(process.execPath, [turbo, "prune", `@repo/${app}`, "--production", "--out-dir", inputs.path], {
    stdio: "pipe",
  });
  for (const file of [`docker/${app}.Dockerfile`, ".dockerignore"])
    cpSync(file, path.join(inputs.path, file));

  const hash = createHash("sha256");
  for (const file of listFiles(inputs.path).filter((file) => !NOT_INPUTS.test(file))) {
    const contents = readFileSync(path.join(inputs.path, file));
    hash.update(`${file}\0${contents.length}\0`).update(contents);
  }
  return hash.digest("hex").slice(0, 16);
}

function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, "/"))
    .toSorted();
}
