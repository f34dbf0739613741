import { describeFieldErrors, type ErrorWording, type FieldErrors } from "../errors.ts";
import type { Phrase, Translate } from "./phrase.ts";

export type FieldPhrases = Record<string, Phrase[]>;

/** An error as it arrives or is stored: in one language, and perhaps with its `translations` into the others. */
export type Worded = ErrorWording & { translations?: Record<string, ErrorWording> };

export function translateFields(t: Translate, fields: FieldPhrases): FieldErrors {
  return Object.fromEntries(
    Object.entries(fields).map(([path, phrases]) => [path, phrases.map((one) => t(one))]),
  );
}

/** An error's words in the language of `t`. One that has no `translations` is looked up as English. */
export function wordingOf(t: Translate, { message, fields, translations }: Worded): ErrorWording {
  const given = translations?.[t.locale];
  if (given) return given;
  if (!fields) return { message: t(message) };
  const translated = translateFields(t, fields);
  const onlyListsFields = message.endsWith(describeFieldErrors(fields));
  return { message: onlyListsFields ? describeFieldErrors(translated) : t(message), fields: translated };
}

/** The same, for a reader who is not known yet, or who may still change their language. */
export function phrasesOf(error: Worded): { message: Phrase; fields: FieldPhrases | undefined } {
  const fields = Object.entries(error.fields ?? {}).map(([path, messages]): [string, Phrase[]] => [
    path,
    messages.map((message, index) => (t) => wordingOf(t, error).fields?.[path]?.[index] ?? message),
  ]);
  return {
    message: (t) => wordingOf(t, error).message,
    fields: fields.length > 0 ? Object.fromEntries(fields) : undefined,
  };
}
