import type { CompiledMessage, CompiledMessageToken } from "@lingui/message-utils/compileMessage";

/** `''` is an apostrophe, and one apostrophe before a brace or a # begins a quote. */
const nextToken = /^(?:''|'([{}#](?:[^']|'')*)'(?!')|[{#']|[^{}#']+)/;

/**
 * Splits an ICU message into the parts that Lingui fills in. Lingui's own parser would add 6 KB to every page, so it
 * only checks the catalogs. Unlike it, this one ignores date skeletons such as `::yMMM`.
 */
export function parseMessage(message: string): CompiledMessage {
  let rest = message;

  function take(pattern: RegExp): (string | undefined)[] {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length);
    return match ?? [];
  }

  /** Reads up to the end of the message, or of a case. In a plural, `#` is a part of its own. */
  function readText(isInPlural: boolean): CompiledMessage {
    const parts: CompiledMessage = [];
    for (;;) {
      const [token, quoted] = take(nextToken);
      if (!token) return parts;
      if (token === "{" && /^\s*[^\s{}#']/.test(rest)) parts.push(readPlaceholder(isInPlural));
      else if (quoted?.startsWith("#") && !isInPlural) parts.push(token);
      else parts.push((quoted ?? token).replaceAll("''", "'"));
    }
  }

  function readPlaceholder(isInPlural: boolean): CompiledMessageToken {
    const [, name, kind] = take(/^\s*([^\s{},]+)\s*(?:,\s*(\w+)\s*,?\s*)?/);
    const hasCases = kind === "plural" || kind === "selectordinal" || kind === "select";
    const format = hasCases ? readCases(isInPlural || kind !== "select") : take(/^[^{}]+/)[0]?.trim();
    const [end] = take(/^\s*}/);
    if (!name || !end) throw new Error("A placeholder is not closed");
    return [name, kind, format];
  }

  function readCases(isInPlural: boolean): object {
    const [, offset] = take(/^offset\s*:\s*(\d+)/);
    const cases: Record<string, unknown> = { offset: offset && Number(offset) };
    for (;;) {
      const [, key] = take(/^\s*=?([^\s{}]+)\s*{/);
      if (!key) return cases;
      cases[key] = readText(isInPlural);
      take(/^}/);
    }
  }

  try {
    const parts = readText(false);
    // A brace that closes nothing is text.
    while (take(/^}/)[0]) parts.push("}", ...readText(false));
    return parts;
  } catch (error) {
    // A slip in one sentence should not take the page down.
    console.error(`This message is shown as it is written: ${message}`, error);
    return [message];
  }
}
