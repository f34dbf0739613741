"use client";

import { sourceLocale, type Translate, type ValuesFor } from "@repo/models/language";
import {
  createContext,
  Fragment,
  type ReactNode,
  use,
  useEffect,
  useMemo,
  useSyncExternalStore,
} from "react";
import { currentTranslator, onLanguageChange, restoreLanguage, startWith } from "./current-language.ts";
import { loadTranslator, sourceTranslator } from "./load-translator.ts";

export type PageTranslate = Translate & {
  /**
   * For a sentence with elements in it.
   *
   * @example t.rich("We sent a link to {email}.", { email: <b>{email}</b> })
   */
  rich<Text extends string>(text: Text, ...values: ValuesFor<Text, ReactNode>): ReactNode;
};

/** Stands on both sides of an element's name while the sentence is written. It is in no language's text. */
const mark = "\uffff";

function withRich(t: Translate): PageTranslate {
  // The callers' values have been checked.
  const write = t as (text: string, values?: object) => string;
  function rich(text: string, values: Record<string, ReactNode> = {}): ReactNode {
    const marked = Object.entries(values).map(([name, value]) => [
      name,
      text.includes(`{${name}}`) ? mark + name + mark : value,
    ]);
    return write(text, Object.fromEntries(marked))
      .split(mark)
      .map((part, index) => (index % 2 ? <Fragment key={part}>{values[part]}</Fragment> : part));
  }
  return Object.assign(write.bind(undefined) as Translate, t, { rich: rich as PageTranslate["rich"] });
}

const TranslateContext = createContext(withRich(sourceTranslator));

/** @example const t = useT(); return <Button>{t("Save")}</Button>; */
export function useT(): PageTranslate {
  return use(TranslateContext);
}

/** `locale` is what the server chose for this request. The server's HTML stays until its catalog is loaded. */
export function LanguageProvider({ locale, children }: { locale: string; children: ReactNode }): ReactNode {
  const first = locale === sourceLocale ? sourceTranslator : use(loadTranslator(locale));
  startWith(first);
  const t = useSyncExternalStore(
    onLanguageChange,
    () => currentTranslator() ?? first,
    () => first,
  );
  useEffect(() => void restoreLanguage().catch(console.warn), []);

  return <TranslateContext value={useMemo(() => withRich(t), [t])}>{children}</TranslateContext>;
}
