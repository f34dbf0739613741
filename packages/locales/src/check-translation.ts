import { type CompiledMessage, compileMessageOrThrow } from "@lingui/message-utils/compileMessage";

function listPlaceholders(message: CompiledMessage): string[] {
  if (typeof message === "string") return [];
  return message.flatMap((part) => {
    if (typeof part === "string") return [];
    const [name, kind, cases] = part;
    if (kind !== "plural" && kind !== "select" && kind !== "selectordinal") return [name];
    const texts: Record<string, CompiledMessage | number | undefined> = Object(cases);
    if (!texts.other) throw new Error(`{${name}} lacks the case "other".`);
    return [
      name,
      ...Object.values(texts).flatMap((text) => (Array.isArray(text) ? listPlaceholders(text) : [])),
    ];
  });
}

/** Why a translation cannot be used, if it cannot. It may leave a placeholder out. */
export function findFault(english: string, translation: string): string | undefined {
  if (!translation.includes("{")) return undefined;
  try {
    const known = listPlaceholders(compileMessageOrThrow(english));
    const unknown = listPlaceholders(compileMessageOrThrow(translation)).find(
      (name) => !known.includes(name),
    );
    return unknown && `The English has no {${unknown}}.`;
  } catch (error) {
    return error instanceof Error ? error.message.split("\n")[0] : String(error);
  }
}
