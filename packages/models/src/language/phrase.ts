/**
 * Words that are translated later, once the reader is known: English text, or a function that writes it with its
 * values. `msg` makes either.
 */
export type Phrase = string | ((t: Translate) => string);

/**
 * Translates. With values, the text is an ICU message, and they must be the ones that it names.
 *
 * @example t("Save"); t("{count, plural, one {# task} other {# tasks}} in {team}", { count, team: team.name })
 */
export type Translate = {
  <Text extends Phrase>(text: Text, ...values: ValuesFor<Text>): string;
  locale: string;
  /** "a, b and c", or with `"disjunction"`, "a, b or c". */
  list(items: string[], type?: Intl.ListFormatType): string;
};

/** `$context` tells translators apart two uses of the same English, as in `t("Archive", { $context: "verb" })`. */
export type ValuesFor<Text, Plain = PlainValue> = Text extends `${string}{${string}`
  ? [values: Placeholders<Text, Plain> & { $context?: string }]
  : [values?: { $context: string }];

/** A string stays as it is, a `msg` with values is translated, and an array becomes "a, b and c". */
type PlainValue = Phrase | string[];

/** Braces alternate: the first opens a placeholder, and one inside that opens the text of a case. */
type Placeholders<
  Text,
  Plain,
  IsInside = false,
  Found = unknown,
> = Text extends `${infer Before}{${infer Rest}`
  ? AfterClosing<Before, IsInside> extends true
    ? Placeholders<Rest, Plain, false, Found>
    : Placeholders<Rest, Plain, true, Found & Placeholder<Rest, Plain>>
  : Found;

type AfterClosing<Text, IsInside> = Text extends `${string}}${infer Rest}`
  ? AfterClosing<Rest, IsInside extends true ? false : true>
  : IsInside;

type Placeholder<Text, Plain> = Text extends `${infer Inner}}${string}`
  ? Inner extends `${infer Name},${infer Kind}`
    ? Record<Name, ValueOfKind<Kind>>
    : Record<Inner, Plain>
  : never;

type ValueOfKind<Kind> = Kind extends `${" " | ""}select,${string}`
  ? string | boolean
  : Kind extends `${" " | ""}${"date" | "time"}${string}`
    ? Date | string
    : number;

/**
 * Marks text for translation where the reader is not known yet. `t` translates it later.
 *
 * @example throw new AppError("CONFLICT", msg("{seats, plural, one {# seat is} other {# seats are}} left.", { seats }));
 */
export function msg<Text extends string>(text: Text extends `${string}{${string}` ? never : Text): string;
export function msg<Text extends string>(text: Text, ...values: ValuesFor<Text>): Phrase;
export function msg(text: string, ...values: unknown[]): Phrase {
  return values.length > 0 ? (t) => t(text, ...(values as ValuesFor<string>)) : text;
}
