import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findInCode } from "./from-code.ts";
import { isCollection, wordsOfCollection, wordsOfRoles } from "./from-declarations.ts";
import type { Message } from "./message.ts";

const isTest = (file: string): boolean => /\.(test|test-d|testing)\.tsx?$|\/testing\//.test(file);

/** Everything that the project says to people, in the order of its files. */
export async function findMessages(root: string): Promise<{ messages: Message[]; templates: string[] }> {
  const files = globSync(["apps/*/src/**/*.{ts,tsx}", "packages/{models,client}/src/**/*.ts"], { cwd: root })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => !isTest(file))
    .sort();
  const messages: Message[] = [];
  const templates: string[] = [];

  for (const file of files) {
    const code = readFileSync(join(root, file), "utf8");
    const found = findInCode(file, code);
    const declared = await findDeclared(root, file, code);
    messages.push(...found.messages, ...declared.map((text) => ({ text, file })));
    templates.push(...found.templates);
  }
  return { messages, templates };
}

async function findDeclared(root: string, file: string, code: string): Promise<string[]> {
  if (file === "packages/models/src/team-roles.ts") return wordsOfRoles();
  if (!file.startsWith("packages/models/") || !code.includes("defineCollection(")) return [];
  const exported: object = await import(pathToFileURL(join(root, file)).href);
  return Object.values(exported).filter(isCollection).flatMap(wordsOfCollection);
}
