import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempDisposableSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

/** A workspace in small, whose API prints a word from a package that it depends on through another. */
async function startDev() {
  const folder = mkdtempDisposableSync(join(tmpdir(), ".my project "));
  const at = (file) => join(folder.path, file);
  function write(file, text) {
    mkdirSync(dirname(at(file)), { recursive: true });
    writeFileSync(at(file), text);
  }
  for (const [name, uses] of [["words"], ["models", "words"], ["api", "models"]]) {
    const dependencies = uses && { [uses]: "workspace:*" };
    write(`${name}/package.json`, JSON.stringify({ type: "module", exports: "./index.ts", dependencies }));
    write(`${name}/node_modules/library/index.js`, "");
    if (uses) symlinkSync(at(uses), at(`${name}/node_modules/${uses}`), "junction");
  }
  const say = (word, file = "words/index.ts") => write(file, `export const word = "${word}";`);
  const main =
    'import "library"; import { word } from "models"; console.log("Says", word); setInterval(() => {}, 1000);';
  say("first");
  write("models/index.ts", 'export * from "words";');
  write("api/src/main.ts", main);

  const dev = spawn(process.execPath, [join(import.meta.dirname, "dev.ts")], { cwd: at("api") });
  let output = "";
  for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (text) => (output += text));
  onTestFinished(async () => {
    await Promise.all([once(dev, "close"), dev.kill()]);
    folder.remove();
  });
  const printed = (pattern) => expect.poll(() => output).toMatch(pattern);
  await printed("Says first");
  return {
    at,
    write,
    say,
    printed,
    main,
    restarts: () => output.replaceAll("\\", "/").match(/(?<=Restarting\. ).*/g),
  };
}

test("restarts for a changed source, and not for an install, a test or the same text", async () => {
  const { write, say, printed, main, restarts } = await startDev();

  write("api/node_modules/library/index.js", "// Linked anew.");
  write("api/src/main.test.ts", "");
  write("api/src/main.ts~", "");
  write("api/src/main.ts", main);
  say("second");

  await printed("Says second");
  expect(restarts()).toEqual(["../words/index.ts"]);
});

test("follows saves by rename, a syntax error and files in a new folder", async () => {
  const { at, write, say, printed } = await startDev();

  for (const word of ["second", "third"]) {
    say(word, "words/index.ts.tmp");
    renameSync(at("words/index.ts.tmp"), at("words/index.ts"));
    await printed(`Says ${word}`);
  }
  write("words/index.ts", "export {{");
  await printed(/SyntaxError.*Save a source file/s);
  write("words/index.ts", 'export * from "./new/word.ts";');
  await printed(/Cannot find module.*Save a source file/s);
  say("fourth", "words/new/word.ts");
  await printed("Says fourth");
});

test("restarts for a new migration, once it has its SQL", async () => {
  const { write, printed, restarts } = await startDev();

  write("api/migrations/0001_copy.sql", "-- Put your code below. --");
  await printed("once 0001_copy.sql has its SQL");
  write("api/migrations/0001_copy.sql", "select 1;");

  await printed(/Restarting.*Says first/s);
  expect(restarts()).toEqual(["migrations/0001_copy.sql"]);
});
