import { z } from "zod";
import { msg } from "../language/index.ts";

// `z.emoji()` takes any number of emoji, and `\p{RGI_Emoji}` only those that its runtime knows. So this goes by
// their shape. Unicode marks the free places of future emoji as pictographs, which lets those through as well.
const future = String.raw`(?=\p{Unassigned})\p{Extended_Pictographic}`;
const plain = String.raw`(?![#*\d\p{Regional_Indicator}])\p{Emoji}`;
const toned = String.raw`(?:\p{Emoji_Modifier_Base}|${future})\p{Emoji_Modifier}`;
const part = `(?:${toned}|${plain}|${future})`;
// Up to four joined parts, a keycap, a country's flag and a region's.
const shapes = [
  String.raw`${part}(?:\u200d${part}){0,3}`,
  String.raw`[#*\d]\u20e3`,
  String.raw`\p{Regional_Indicator}{2}`,
  String.raw`\u{1f3f4}[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{3,7}\u{e007f}`,
];
const oneEmoji = new RegExp(`^(?:${shapes.join("|")})$`, "u");

const withoutSelectors = (text: string): string => text.replaceAll("\ufe0f", "");

/** U+FE0F goes after each character that would otherwise be drawn as text, and nowhere else. */
const respell = (text: string): string =>
  withoutSelectors(text).replace(/(?!\p{Emoji_Presentation})\p{Emoji}(?!\p{Emoji_Modifier})/gu, "$&\ufe0f");

/** One emoji, which comes out in one spelling. A refinement, since JSON Schema's patterns have no flags. */
export const Emoji = z
  .string()
  .refine((text) => oneEmoji.test(withoutSelectors(text)), { error: msg("Must be one emoji"), abort: true })
  .overwrite(respell)
  .describe("One emoji, with or without U+FE0F");
