import { execFile } from "node:child_process";
import { mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("where sharp does not load, a damaged picture is refused, since it may have metadata", async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), "images-"));
  const path = join(folder.path, "cut-short.jpg");
  await writeFile(path, Buffer.of(0xff, 0xd8, 0xff, 0xe1));
  const script = join(folder.path, "clean.mjs");
  await writeFile(
    script,
    `import { cleanFile } from ${JSON.stringify(new URL("./images.ts", import.meta.url))};
     await cleanFile(${JSON.stringify(path)}, "image/jpeg");`,
  );

  const cleaning = promisify(execFile)(process.execPath, ["--no-addons", script]);
  await expect(cleaning).rejects.toThrow(/sharp/);
});
