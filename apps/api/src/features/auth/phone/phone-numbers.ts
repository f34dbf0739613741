import { parsePhoneNumberFromString } from "libphonenumber-js/min";
import type { Queries } from "#kit";
import { findPhoneNumbers } from "./repository.ts";

/**
 * The number as it is dialled from abroad, by its country's rules: `+4407700900123` loses its 0, and an Italian
 * number does not. Whether the number exists is left to the SMS provider, whose list is newer.
 */
export function toCanonicalNumber(spelling: string): string {
  // Mexico has given up the 1 before mobile numbers, and the library with it, but people still write it.
  const current = spelling.replace(/^\+521(?=\d{10}$)/, "+52");
  const number = parsePhoneNumberFromString(current)?.number ?? current;
  return number === spelling ? number : toCanonicalNumber(number);
}

/** Every run of up to three digits, which covers the trunk prefixes and short carrier codes of all countries. */
const prefixes = [1, 2, 3].flatMap((length) =>
  Array.from({ length: 10 ** length }, (_, value) => String(value).padStart(length, "0")),
);

/** More than the number's real spellings, but few enough to look up in the index. */
function guessSpellings(canonical: string): string[] {
  const parsed = parsePhoneNumberFromString(canonical);
  if (!parsed) return [];
  const { countryCallingCode, nationalNumber } = parsed;
  // At home an Argentine mobile has a 15 in its middle, and a few small countries leave out their area code.
  const atHome = parsed.formatNational().replace(/\D/g, "");
  const shortened = [1, 2, 3, 4].flatMap((count) => [atHome.slice(count), nationalNumber.slice(count)]);
  return [atHome, ...shortened, ...prefixes.map((prefix) => prefix + nationalNumber)].map(
    (digits) => `+${countryCallingCode}${digits}`,
  );
}

/**
 * The spelling under which this number's account is stored, or will be. Older accounts may have any spelling,
 * and one number may have several of them: then each is reached by its own.
 */
export async function findAccountNumber(db: Queries, typed: string): Promise<string> {
  const canonical = toCanonicalNumber(typed);
  const found = await findPhoneNumbers(db, [typed, canonical, ...guessSpellings(canonical)]);
  const stored = found.filter((spelling) => toCanonicalNumber(spelling) === canonical);
  return [typed, canonical].find((spelling) => stored.includes(spelling)) ?? stored[0] ?? canonical;
}
