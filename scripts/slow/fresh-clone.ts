import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempDisposableSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../local/command.ts";
import type { Env } from "../local/env-file.ts";
import { descendantsOf, signalAll } from "./process-tree.ts";

export type Command = {
  output(): string;
  exited: Promise<number | null>;
  /** Resolves once the output matches, and rejects with the output if the command ends first. */
  printed(pattern: RegExp): Promise<void>;
  /** What a terminal does: the signal goes to the whole process group. */
  signalGroup(signal: NodeJS.Signals): void;
  processes(): number[];
};

export type Clone = AsyncDisposable & {
  dir: string;
  git(...args: string[]): string;
  /** Runs a line of the README, or any other that needs no shell. */
  type(line: string): Command;
  /** Runs pnpm the way the README says to on a machine without pnpm. */
  pnpm(...args: string[]): Command;
};

export const readmeDevLine = String(/npx .* dev$/m.exec(readFileSync(path.join(ROOT, "README.md"), "utf8")));

/** What a newcomer has: the project's files, in a folder with a space in its name, and nothing downloaded. */
export function createFreshClone(extraFiles: Record<string, string>): Clone {
  const parent = mkdtempDisposableSync(path.join(tmpdir(), "clone-"));
  const dir = path.join(parent.path, "my project");
  const git = (...args: string[]): string => execFileSync("git", args, { cwd: dir, encoding: "utf8" });

  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const file of listing.split("\0").filter((file) => file && existsSync(path.join(ROOT, file)))) {
    cpSync(path.join(ROOT, file), path.join(dir, file));
  }
  for (const [file, text] of Object.entries(extraFiles)) {
    mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    writeFileSync(path.join(dir, file), text);
  }
  git("init", "--quiet");
  // Staged is as good as committed for seeing what a run changes, and needs no author.
  git("add", "--all");

  const running = new Set<Command>();
  const env = newcomerEnv(parent.path);

  function type(line: string): Command {
    const command = startCommand(line.split(" "), dir, env);
    running.add(command);
    const forget = (): boolean => running.delete(command);
    command.exited.then(forget, forget);
    return command;
  }

  return {
    dir,
    git,
    type,
    pnpm: (...args) => type(readmeDevLine.replace(/dev$/, args.join(" "))),
    async [Symbol.asyncDispose]() {
      for (const command of running) command.signalGroup("SIGINT");
      await Promise.all([...running].map((command) => command.exited));
      parent.remove();
    },
  };
}

/** A folder of the PATH, or if pnpm is in it, one of links to everything else there. */
function withoutPnpm(entry: string, parent: string): string {
  if (!existsSync(path.join(entry, "pnpm"))) return entry;
  const links = mkdtempSync(path.join(parent, "bin-"));
  for (const name of readdirSync(entry).filter((name) => !/^(pn|corepack)/.test(name))) {
    symlinkSync(path.join(entry, name), path.join(links, name));
  }
  return links;
}

/** Without pnpm, and without what pnpm and vitest added: above all, the project's own Node on the PATH. */
function newcomerEnv(folder: string): Env {
  const added = /^(npm_(?!config_(registry|cafile))|pnpm_|vitest|node_env$|node_path$|node$|ci$|init_cwd$)/i;
  const paths = process.env.PATH?.split(path.delimiter).filter((entry) => !entry.includes("node_modules"));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))),
    PATH: paths?.map((entry) => withoutPnpm(entry, folder)).join(path.delimiter),
    NO_COLOR: "1",
    npm_config_cache: path.join(folder, "npm-cache"),
    PNPM_CONFIG_STORE_DIR: path.join(folder, "pnpm-store"),
    PNPM_CONFIG_CACHE_DIR: path.join(folder, "pnpm-cache"),
  };
}

function startCommand([program = "", ...args]: string[], cwd: string, env: Env): Command {
  const child = spawn(program, args, { cwd, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const pid = Number(child.pid);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      child.emit("output");
    });
  }
  const exited = once(child, "close").then(() => child.exitCode);

  return {
    exited,
    output: () => output,
    async printed(pattern) {
      while (!pattern.test(output)) {
        const hasEnded = await Promise.race([
          once(child, "output").then(() => false),
          exited.then(() => true),
        ]);
        if (hasEnded) throw new Error(`The command ended before it printed ${pattern}:\n${output}`);
      }
    },
    signalGroup: (signal) => signalAll([-pid], signal),
    processes: () => descendantsOf(pid),
  };
}
