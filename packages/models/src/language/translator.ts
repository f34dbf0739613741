import { setupI18n } from "@lingui/core";
import type { CompiledMessage } from "@lingui/message-utils/compileMessage";
import { directionOf, sourceLocale } from "./locales.ts";
import { parseMessage } from "./parse-message.ts";
import type { Phrase, Translate, ValuesFor } from "./phrase.ts";

/** Translations by `messageKey`. */
export type Catalog = Record<string, string>;

type Values = Record<string, unknown>;

/** A hash (FNV-1a), so that a catalog in the browser does not repeat all the English. */
export function messageKey(text: string, context?: unknown): string {
  let hash = 0x811c9dc5;
  for (const letter of `${context ?? ""}\u0004${text}`)
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** By their English, the messages of `constantMsg`. */
const constants = new Map<string, (t: Translate) => string>();

const compiled = new Map<string, CompiledMessage>();

function compileOnce(message: string): CompiledMessage {
  const parts = compiled.get(message) ?? parseMessage(message);
  compiled.set(message, parts);
  return parts;
}

/** What `catalog` lacks stays English. `formatLocale` may add a region, for numbers and dates. */
export function createTranslator(locale: string, catalog: Catalog = {}, formatLocale = locale): Translate {
  const i18n = setupI18n({ locale, locales: [formatLocale], messages: { [locale]: catalog } });
  i18n.setMessagesCompiler(compileOnce);
  const isRightToLeft = directionOf(locale) === "rtl";

  const list: Translate["list"] = (items, type) => new Intl.ListFormat(formatLocale, { type }).format(items);

  function prepare(value: unknown): unknown {
    if (typeof value === "function") return value(t);
    return Array.isArray(value) ? list(value) : value;
  }

  function translate(text: Phrase, values?: Values): string {
    if (typeof text === "function") return text(t);
    const key = messageKey(text, values?.$context);
    // Such text may be a plain string of any kind, whose braces mean nothing.
    if (!values || !text.includes("{")) return catalog[key] ?? constants.get(text)?.(t) ?? text;

    if (!catalog[key] && locale !== sourceLocale) return inEnglish(text, mapValues(values, prepare));
    const isPlain = (name: string): boolean => text.includes(`{${name}}`);
    // Isolated, a name in another script does not reorder the words around it.
    const isolate = (value: unknown, name: string): unknown =>
      isRightToLeft && isPlain(name) ? `\u2068${prepare(value)}\u2069` : prepare(value);
    return i18n._(key, mapValues(values, isolate), { message: text });
  }

  const t: Translate = Object.assign(translate as Translate, { locale, list });
  return t;
}

function mapValues(values: Values, change: (value: unknown, name: string) => unknown): Values {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, change(value, name)]));
}

export const english: Translate = createTranslator(sourceLocale);

// With English plural rules, which another language's would get wrong. The callers' values have been checked.
const inEnglish = english as (text: string, values?: Values) => string;

/**
 * `msg` for where only a string will do, as in a schema. It returns the English, which `t` then recognises. Each
 * result is remembered for good, so its values must be constants.
 *
 * @example z.string().min(3, constantMsg("Must be at least {min, number} characters", { min: 3 }))
 */
export function constantMsg<Text extends string>(text: Text, ...values: ValuesFor<Text>): string {
  const written = english(text, ...values);
  if (written !== text) constants.set(written, (t) => t(text, ...values));
  return written;
}
