import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyWorkspace, workspaceRoot } from "../workspace-copy.ts";

test.each(["api", "web"])(
  "in the %s, each import of an earlier release compiles and passes lint",
  async (app) => {
    await using copy = await copyWorkspace();
    const file = `apps/${app}/src/features/older/imports.ts`;
    await copy.write(file, await readFile(join(import.meta.dirname, `${app}.txt`), "utf8"));
    const config = `apps/${app}/tsconfig.older.json`;
    await copy.write(config, JSON.stringify({ extends: "./tsconfig.json", include: ["src/features/older"] }));
    for (const path of ["biome.json", "scripts/lint"])
      await cp(join(workspaceRoot, path), join(copy.root, path), { recursive: true });

    expect(await copy.typecheck(config)).toEqual({ isOk: true, output: "" });
    expect(
      await copy.node("node_modules/@biomejs/biome/bin/biome", "lint", "--vcs-enabled=false", file),
    ).toEqual({
      isOk: true,
      output: expect.stringContaining("Checked 1 file"),
    });
  },
);
