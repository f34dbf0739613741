import { REBuilder } from "linkify-it";

export type Link = { start: number; end: number; href: string };

const opening = String.raw`(?:\bhttps?://|(?<![\w@./\\-])www\.)`;

/** Thai, Lao, Burmese, Khmer, Japanese, Chinese and Korean, whose words may touch a link. */
const unspaced = String.raw`[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3041-\u9fff\uac00-\ud7af]`;

/** linkify-it's grammar of an address. Its own search needs a space before a link, so only this is used. */
class Grammar extends REBuilder {
  override nestedPairRE(open: string, close: string): string {
    // Dashboards nest their state in the address far deeper than the default of 4.
    return super.nestedPairRE(open, close, 12);
  }

  override get_text_separators(): RegExp {
    return new RegExp(`${unspaced}${opening}`);
  }

  override get_pseudo_letter(): RegExp {
    return new RegExp(`(?:_|${super.get_pseudo_letter().source})`);
  }

  /** The original matches an `xn--` label in two ways, which doubles the time to refuse a host for each one. */
  override get_domain(): RegExp {
    const letter = this.get_pseudo_letter().source;
    return new RegExp(`(?:${letter}(?:(?:-|${letter}){0,61}${letter})?)`);
  }

  /** A host's last label does not change script, so `example.comを見て` ends after `com`. Nor does it hold emoji. */
  override get_url_host_port(): RegExp {
    const [label, letter] = [this.get_domain().source, this.get_pseudo_letter().source];
    const touched = String.raw`(?=${unspaced}|[\u2600-\u27bf\ud83c-\ud83e])(?!${letter}{1,63}\.${letter})`;
    const beforeWords = String.raw`(?:${label}\.){0,10}[a-z0-9]{1,63}${this.get_port().source}${touched}`;
    return new RegExp(`(?:${beforeWords}|${super.get_url_host_port().source})`);
  }

  /** Punctuation that titles and queries hold. At the end of a link it is given back to the sentence. */
  override get_path_extra(): RegExp {
    return new RegExp(`[.?!]|'(?=[/&=%#+])|—(?=_)|(?![!-~“”…—])(?:${this.src_P})|`);
  }
}

const grammar = new Grammar();
const parts = [grammar.get_auth(), grammar.get_url_host_port(), grammar.get_path()];
const address = new RegExp(opening + parts.map((part) => part.source).join(""), "gi");

/** Never in a link: what cannot be seen, full-width punctuation, and what markup and JSON put round one. */
const outside = /(?![\p{L}\p{N}\p{Join_Control}])[\p{Cf}\u3000-\u303f\uff00-\uff65<>`]|"(?=[,:}])/gu;
const punctuation = String.raw`(?:[.,:;!?*]|(?!\p{ASCII})\p{P})`;
const lastPunctuation = new RegExp(`(?<!${punctuation})${punctuation}+$`, "u");
const hasUnspaced = new RegExp(unspaced);

/** Where no spaces are written, the sentence goes on where a path's ASCII ends. A wiki's titles mix scripts, though. */
const untilWords = new RegExp(`^${opening}[^/?#]+[/?#](?!wiki/)[!-~]*[a-z0-9](?=${unspaced})`, "i");

/** Only http, https and `www.` addresses: a bare `main.py` or `README.md` is a domain too, but rarely meant as one. */
export function findLinks(text: string): Link[] {
  const blanked = text.replace(outside, (found) => " ".repeat(found.length));

  return [...blanked.matchAll(address)].flatMap(({ 0: found, index: start }) => {
    const neighbours = text.charAt(start - 1) + text.charAt(start + found.length);
    const shortened = hasUnspaced.test(neighbours) ? found.match(untilWords)?.[0] : undefined;
    const link = (shortened ?? found).replace(lastPunctuation, "");
    const href = link.replace(/^www\./i, "https://$&");
    const isWhole = URL.canParse(href) && (href === link || link.slice(4).includes("."));
    return isWhole ? [{ start, end: start + link.length, href }] : [];
  });
}
