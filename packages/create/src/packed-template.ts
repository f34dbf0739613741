import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesWithMode, git } from "./programs.ts";
import { readTree } from "./tree.ts";

/** One file, because npm would leave `.gitignore` and the lockfile out of a folder. */
type PackedTemplate = { commit: string; files: { path: string; base64: string; isExecutable: boolean }[] };

export function packTemplate(root: string, file: string): void {
  const executables = filesWithMode(root, "100755");
  const packed: PackedTemplate = {
    commit: git(root, "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"),
    files: [...readTree(root)].map(([path, content]) => ({
      path,
      base64: Buffer.from(content).toString("base64"),
      isExecutable: executables.includes(path),
    })),
  };
  writeFileSync(file, JSON.stringify(packed));
}

/** Returns the commit that the template was packed from. */
export function unpackTemplate(file: string, root: string): string {
  const { commit, files }: PackedTemplate = JSON.parse(readFileSync(file, "utf8"));
  for (const { path, base64, isExecutable } of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), base64, { encoding: "base64", mode: isExecutable ? 0o777 : 0o666 });
  }
  return commit;
}
