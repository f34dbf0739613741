const themes = ["system", "light", "dark"] as const;
export type Theme = (typeof themes)[number];

/** A cookie, so that the server's first HTML already has the right colours. */
export const themeCookie = "theme";

export function parseTheme(value: string | undefined): Theme {
  return themes.find((theme) => theme === value) ?? "system";
}

export function currentTheme(): Theme {
  return parseTheme(document.documentElement.dataset.theme);
}

/** The copy of a page that opens offline was rendered without the cookie. */
export function restoreTheme(): void {
  const saved = document.cookie.match(new RegExp(`(?:^|; )${themeCookie}=(\\w+)`))?.[1];
  document.documentElement.dataset.theme = parseTheme(saved);
}

export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on plain http.
  document.cookie = `${themeCookie}=${theme}; path=/; max-age=31536000; samesite=lax`;
}
