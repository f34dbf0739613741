// `@repo/models/language`: what both apps need to translate. See docs/languages.md.

export * from "./languages.ts";
export * from "./locales.ts";
export * from "./phrase.ts";
export * from "./translator.ts";
export * from "./wording.ts";
