import { type ChildProcess, spawn } from "node:child_process";
import { delimiter } from "node:path";

export type Outcome = { code: number | null; output: string };
export type Running = { child: ChildProcess; output(): string; ended: Promise<Outcome> };

/** Without what pnpm and vitest added, such as this checkout's Node. pnpm's store is still shared, for speed. */
export function userEnv(): NodeJS.ProcessEnv {
  const added =
    /^(npm_(?!config_(registry|cafile))|pnpm_(?!config_store|home)|vitest|node(_env|_path)?$|init_cwd$)/i;
  const paths = process.env.PATH?.split(delimiter).filter((entry) => !entry.includes("node_modules"));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))),
    PATH: paths?.join(delimiter),
    NO_COLOR: "1",
    GIT_AUTHOR_NAME: "Ada",
    GIT_AUTHOR_EMAIL: "ada@example.com",
    GIT_COMMITTER_NAME: "Ada",
    GIT_COMMITTER_EMAIL: "ada@example.com",
  };
}

/** Types a script into a POSIX shell, as the docs are written for one. It stops at the first failure. */
export function start(cwd: string, script: string, env: NodeJS.ProcessEnv = {}): Running {
  const child = spawn("sh", ["-exc", script], {
    cwd,
    env: { ...userEnv(), ...env },
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
  }
  return {
    child,
    output: () => output,
    ended: new Promise((resolve) => child.on("close", (code) => resolve({ code, output }))),
  };
}

/** Returns the output, without the shell's echo of each command. Throws with all of it if the script fails. */
export async function run(cwd: string, script: string, env?: NodeJS.ProcessEnv): Promise<string> {
  const { code, output } = await start(cwd, script, env).ended;
  if (code !== 0) throw new Error(output);
  return output.replace(/^\+.*\n/gm, "").trim();
}
