import { parseArgs } from "node:util";
import { UserError } from "../local/command.ts";

export type Scope = "user" | "team";

const USAGE = "Usage: pnpm new:feature <name> [--scope user|team], as in pnpm new:feature todo-items";

/** Reads the command's arguments, or throws what is wrong with them. */
export function readRequest(args: string[]): { name: string; scope: Scope } {
  const { values, positionals } = parse(args);
  const [name, ...rest] = positionals;
  const { scope } = values;
  if (scope !== "user" && scope !== "team") throw new UserError(`The scope is user or team, not "${scope}".`);
  if (!name || rest.length > 0) throw new UserError(USAGE);
  return { name, scope };
}

function parse(args: string[]): { values: { scope: string }; positionals: string[] } {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: { scope: { type: "string", default: "user" } },
    });
  } catch (error) {
    // Node's first sentence names the option. The rest is advice that does not apply here.
    const [problem] = String(Object(error).message).split(/\.\s/);
    throw new UserError(`${problem}.\n${USAGE}`);
  }
}
