import type { Language } from "@repo/models/language";

/** Its tag as it is usually spelt, and its own name for itself. */
export function describeLanguage(tag: string): Language & { locale: string } {
  const refusal = new Error(
    `"${tag}" is not the tag of a language that is known. Give one such as fr, ar or pt-BR.`,
  );
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(tag.replace("_", "-"));
  } catch {
    throw refusal;
  }
  const { baseName } = locale;
  const name = new Intl.DisplayNames([baseName, "en"], { type: "language", fallback: "none" }).of(baseName);
  if (!name) throw refusal;
  return {
    locale: baseName,
    name: name.replace(/^./u, (first) => first.toLocaleUpperCase(baseName)),
    dir: locale.getTextInfo().direction ?? "ltr",
  };
}

/** Adds a line to the source of `languages.ts`, as the formatter would write it. */
export function addToList(source: string, { locale, name, dir }: Language & { locale: string }): string {
  const key = locale.includes("-") ? `"${locale}"` : locale;
  const line = `  ${key}: { name: ${JSON.stringify(name)}, dir: "${dir}" },`;
  const added = source.replace(/(?<=export const languages[^;]*?)^};/m, `${line}\n};`);
  if (added === source) throw new Error(`The list in languages.ts was not found. Add this to it:\n${line}`);
  return added;
}
