import type { Platform, Queries } from "#kit";
import { accountCommands } from "./account-commands.ts";
import { defineActLog } from "./act-log.ts";
import { jobCommands } from "./job-commands.ts";

export type Command = {
  /** What follows its name, if anything does. */
  argument?: string;
  summary: string;
  /** Resolves to the lines to print. */
  run(context: CommandContext, argument: string): Promise<string[]>;
};

export type CommandContext = Platform & {
  logAct(db: Queries, subject: { userId?: string; retriedJobIds?: string[] }): Promise<void>;
};

const commands = new Map(Object.entries({ ...accountCommands, ...jobCommands }));

const usage = [
  "Usage: operator <command>",
  "",
  ...[...commands].map(
    ([name, { argument = "", summary }]) => `  ${`${name} ${argument}`.padEnd(32)}${summary}`,
  ),
  "",
  "An <account> is an email address, a username, a phone number with its +, or an id.",
].join("\n");

/** Throws the usage if the arguments are not a command's. Otherwise gives what runs it. */
export function parseCommand([name = "", ...rest]: string[]): (platform: Platform) => Promise<string[]> {
  const command = commands.get(name);
  if (!command || rest.length !== (command.argument ? 1 : 0)) throw new Error(usage);

  return (platform) => {
    const actLog = defineActLog(platform);
    const logAct: CommandContext["logAct"] = (db, subject) =>
      actLog.enqueue(db, { act: name, at: new Date().toISOString(), ...subject });
    return command.run({ ...platform, logAct }, rest[0] ?? "");
  };
}
