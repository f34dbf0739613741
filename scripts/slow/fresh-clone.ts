import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempDisposableSync, writeFileSync } from "node:fs";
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
  /** Runs pnpm the way the README says to on a machine without pnpm. */
  pnpm(...args: string[]): Command;
};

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
  return {
    dir,
    git,
    pnpm(...args) {
      const command = startCommand(["npx", "--yes", "pnpm@12", ...args], dir, newcomerEnv(parent.path));
      running.add(command);
      void command.exited.then(() => running.delete(command));
      return command;
    },
    async [Symbol.asyncDispose]() {
      for (const command of running) command.signalGroup("SIGINT");
      await Promise.all([...running].map((command) => command.exited));
      parent.remove();
    },
  };
}

/** Without what pnpm and vitest added: above all, the project's own Node on the PATH. */
function newcomerEnv(folder: string): Env {
  const added = /^(npm_(?!config_(registry|cafile))|pnpm_|vitest|node_env$|node_path$|node$|ci$|init_cwd$)/i;
  const paths = process.env.PATH?.split(path.delimiter).filter((entry) => !entry.includes("node_modules"));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))),
    PATH: paths?.join(path.delimiter),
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
