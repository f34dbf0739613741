import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { toPseudo } from "@repo/locales";
import { languages, pseudoLocale } from "@repo/models/language";
import { phone } from "../fixtures/inspect.ts";

/** What is the same in every language. All else that the tests type is Greek or Hebrew. */
const neverTranslated = [
  /\bDuplex\b/g,
  new RegExp(
    Object.values(languages)
      .map(({ name }) => `^${name}$`)
      .join("|"),
    "g",
  ),
  // The provider, browsers and systems.
  /\b(Acme|Chrome|Firefox|Linux|macOS|Windows)\b/g,
  // The demo accounts.
  /^(Ada Okafor|Ben Lindqvist|Chie Nakamura|Dev Raman)$/g,
  // Email addresses, usernames, URLs and file extensions.
  /\w*@[\w.]+|^[a-z]+_[\da-f]{6}$|https?:\/\/\S+|\.(png|txt)\b/g,
  // An id.
  /[\da-f]{8}-[\da-f-]{27}/g,
  // An authenticator's key, and a backup code.
  /^([A-Z2-7]{4} ){4,}[A-Z2-7]{1,4}$|^[a-z\d]{6}-[a-z\d]{6}$/g,
];

/**
 * Checks the page as it is now, on a phone and at its own size: it runs from right to left, has no English left, and
 * nothing sticks out sideways. With E2E_SCREENSHOTS set to a folder, it also saves pictures there.
 */
export async function expectTranslated(page: Page, name: string): Promise<void> {
  const folder = process.env.E2E_SCREENSHOTS;
  await expect(page.getByLabel(toPseudo("Loading"), { exact: true })).toHaveCount(0);
  await expect(page.locator(`html[lang=${pseudoLocale}][dir=rtl]`), name).toBeAttached();

  for (const [look, size] of Object.entries({ phone, desktop: page.viewportSize() ?? phone })) {
    await page.setViewportSize(size);
    const { texts, tooWide } = await page.evaluate(readPage);
    if (folder)
      await page.screenshot({ path: join(folder, `pseudo-${name}-${look}.png`), animations: "disabled" });
    expect(texts.filter(hasEnglish), `English in ${name}, ${look}`).toEqual([]);
    expect(tooWide, `too wide in ${name}, ${look}`).toEqual([]);
  }
}

function hasEnglish(text: string): boolean {
  return /[a-z]{2}/i.test(neverTranslated.reduce((rest, excuse) => rest.replace(excuse, " "), text));
}

/** Hidden text counts too: a screen reader, or a screen of another size, may show it. */
async function readPage(): Promise<{ texts: string[]; tooWide: string[] }> {
  // The navigation measures itself after a resize, and is drawn in the next frame.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const attributes = ["aria-label", "aria-description", "aria-valuetext", "title", "alt", "placeholder"];
  const elements = [...document.querySelectorAll("html, title, meta[name=description], body, body *")].filter(
    (element) => !element.matches("script, style, code[translate=no]"),
  );
  const texts = elements.flatMap((element) => [
    [...element.childNodes].map((node) => (node instanceof Text ? node.data : "")).join(""),
    ...attributes.map((attribute) => element.getAttribute(attribute) ?? ""),
    element.matches("meta[name=description]") ? (element.getAttribute("content") ?? "") : "",
  ]);
  const tooWide = elements
    .filter((element) => element.matches("html") || getComputedStyle(element).overflowX === "auto")
    .filter((element) => element.scrollWidth > element.clientWidth && !element.matches(".overflow-x-auto"))
    .map((element) => `<${element.localName} class="${element.className}">`);
  return { texts: [...new Set(texts.map((text) => text.trim()))], tooWide };
}
