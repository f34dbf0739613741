export type Html = { readonly markup: string };

type Content = Html | string | number | false | undefined | Content[];

/** A template tag that escapes every value that is not itself `Html`. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  return { markup: String.raw({ raw: strings }, ...values.map(toMarkup)) };
}

export function join(parts: Content[], separator: string): Html {
  return { markup: parts.map(toMarkup).join(toMarkup(separator)) };
}

/** Text in which `backticks` mark code. */
export function prose(text: string): Html {
  return html`${text.split("`").map((part, index) => (index % 2 ? html`<code>${part}</code>` : part))}`;
}

function toMarkup(content: Content): string {
  if (content === false || content === undefined) return "";
  if (Array.isArray(content)) return content.map(toMarkup).join("");
  if (typeof content === "object") return content.markup;
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
