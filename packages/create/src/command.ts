import { createInterface } from "node:readline/promises";
import { parseArgs } from "node:util";
import type { Kind } from "./parts.ts";
import { listOfParts, partFlags, partsIn, type Selection } from "./selection.ts";

export type Choices = Selection & { target: string };

type Command = {
  usage: string;
  /** Asked when no argument is given. */
  question: string;
  defaultTarget: string;
  /** Returns the commands to run next. */
  run(choices: Choices): string[];
};

const options = `
  --blank           leave out the chat and the task board; keep the counter and the people directory
  --minimal         leave out every example; users know only of their teammates
  --with <part>     add a part; may be repeated
  --without <part>  leave out a part; may be repeated
  --yes             ask nothing

The parts:

${listOfParts}`;

const kindQuestion = `
Every project has accounts and teams. Of the examples,

  full     keeps the chat, the task board, the counter and the people directory
  blank    keeps the counter and the people directory
  minimal  keeps none, and its users know only of their teammates

Which kind is yours: full, blank or minimal? (full) `;

/** Yes and no answer what the question first was: whether to keep the chat. */
export function toKind(answer: string): Kind | undefined {
  if (/^($|f|y)/i.test(answer)) return "full";
  if (/^(b|n(?!one))/i.test(answer)) return "blank";
  return /^(m|none)/i.test(answer) ? "minimal" : undefined;
}

export async function runCommand(command: Command): Promise<void> {
  try {
    const choices = await readChoices(command);
    if (!choices) return console.log(`Usage: ${command.usage}\n${options}`);
    // It throws at a wrong part, before anything is written.
    partsIn(choices);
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
      ...partFlags,
      blank: { type: "boolean" },
      minimal: { type: "boolean" },
      yes: { type: "boolean", short: "y" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return undefined;
  if (positionals.length > 1) throw new Error(`Put a name with spaces in quotes. Usage: ${usage}`);
  if (values.blank && values.minimal) {
    throw new Error(`--blank and --minimal are two kinds of project. Give one of them:\n${options}`);
  }
  let kind: Kind | undefined = (["blank", "minimal"] as const).find((flag) => values[flag]);
  const parts = { with: values.with, without: values.without };
  if (values.yes || !process.stdin.isTTY) {
    return { target: positionals[0] ?? defaultTarget, kind: kind ?? "full", ...parts };
  }

  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const ask = async (prompt: string): Promise<string> => (await terminal.question(prompt)).trim();
  try {
    const target = positionals[0] ?? ((await ask(`${question} (${defaultTarget}) `)) || defaultTarget);
    while (!kind) kind = toKind(await ask(kindQuestion));
    return { target, kind, ...parts };
  } finally {
    terminal.close();
  }
}
