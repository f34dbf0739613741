import { createInterface } from "node:readline/promises";
import { parseArgs } from "node:util";

export type Choices = { target: string; isBlank: boolean };

type Command = {
  usage: string;
  /** Asked when no argument is given. */
  question: string;
  defaultTarget: string;
  /** Returns the commands to run next. */
  run(choices: Choices): string[];
};

const options = `
  --blank  leave out the chat; keep accounts, users and the counter
  --yes    ask nothing`;

export async function runCommand(command: Command): Promise<void> {
  try {
    const choices = await readChoices(command);
    if (!choices) return console.log(`Usage: ${command.usage}\n${options}`);
    const next = command.run(choices);
    console.log(`\nDone. Next:\n\n${next.map((line) => `  ${line}\n`).join("")}`);
  } catch (error) {
    console.error(`\n${error instanceof Error ? error.message : error}\n`);
    process.exitCode = 1;
  }
}

async function readChoices({ usage, question, defaultTarget }: Command): Promise<Choices | undefined> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      blank: { type: "boolean" },
      yes: { type: "boolean", short: "y" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return undefined;
  if (positionals.length > 1) throw new Error(`Put a name with spaces in quotes. Usage: ${usage}`);
  if (values.yes || !process.stdin.isTTY) {
    return { target: positionals[0] ?? defaultTarget, isBlank: values.blank ?? false };
  }

  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const ask = async (prompt: string): Promise<string> => (await terminal.question(prompt)).trim();
  try {
    return {
      target: positionals[0] ?? ((await ask(`${question} (${defaultTarget}) `)) || defaultTarget),
      isBlank: values.blank ?? /^n/i.test(await ask("Keep the example chat? (Y/n) ")),
    };
  } finally {
    terminal.close();
  }
}
