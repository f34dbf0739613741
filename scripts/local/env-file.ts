import { existsSync, readFileSync } from "node:fs";
import { UserError } from "./command.ts";

export type Env = Record<string, string | undefined>;

// Node's own parser skips lines that it cannot read and cuts a password at "#", both without a word.
const SPACE = /[^\S\n]/.source;
const QUOTED = /"(?<double>(?:\\.|[^"\\])*)"|'(?<single>[^']*)'/.source;
const BARE = `(?!${SPACE}*["'“‘„])(?<bare>.*?)`;
const SETTING = `(?:export +)?(?<name>[A-Za-z_]\\w*)${SPACE}*=(?:${SPACE}*(?:${QUOTED})|${BARE})`;
const LINE = `${SPACE}*(?:#.*|${SETTING}(?:${SPACE}+#.*)?)?${SPACE}*(?:\\n|$)`;

/** Reads a `.env` file however an editor saved it. A missing file is an empty one. */
export function readEnvFile(file: string): Env {
  if (existsSync(file)) return parseEnvFile(readFileSync(file));
  if (existsSync(`${file}.txt`))
    throw new UserError("Your editor saved .env as .env.txt. Rename it to .env.");
  return {};
}

export function parseEnvFile(bytes: Uint8Array): Env {
  const text = decode(bytes).replace(/\r+\n|\r/g, "\n");
  const line = new RegExp(LINE, "y");
  const env: Env = {};
  for (let at = 0; at < text.length; at = line.lastIndex) {
    const groups = line.exec(text)?.groups;
    if (!groups) {
      const number = text.slice(0, at).split("\n").length;
      throw new UserError(
        `Line ${number} of .env is not NAME=value. Any quotes must be straight and closed.`,
      );
    }
    const { name, double, single, bare } = groups;
    if (name) env[name] = double?.replace(/\\(["\\n])/g, unescapeCharacter) ?? single ?? bare?.trim();
  }
  return env;
}

function unescapeCharacter(_match: string, character: string): string {
  return character === "n" ? "\n" : character;
}

function decode(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
    // Left by PowerShell's `>>`, which appends UTF-16 to a file of any encoding.
    if (!text.includes("\0")) return text;
  } catch {
    // A legacy code page, and nothing says which one.
  }
  throw new UserError(".env is in an unknown text encoding, or a mix of two. Save it again as UTF-8.");
}

/** UTF-16 starts with a byte-order mark, or with an ASCII character, half of which is zero. */
function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  if (first === 0xfe || first === 0) return "utf-16be";
  return "utf-8";
}
