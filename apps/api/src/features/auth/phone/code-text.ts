import { limits } from "@repo/models";
import type { Notice } from "../../../platform/notices.ts";
import { toCanonicalNumber } from "./phone-numbers.ts";

/**
 * A code dies after a few wrong tries, so a stranger could kill each one before its owner has typed it. One that is
 * asked for from a known place is therefore filed under this, where only known places can try it.
 */
export const asKnown = (phoneNumber: string): string => `${phoneNumber} known`;

export function codeText(filedUnder: string, code: string): Notice {
  return {
    to: toCanonicalNumber(filedUnder.replace(asKnown(""), "")),
    text: `Your sign-in code is ${code}. It works for ${limits.phoneCodeSeconds / 60} minutes.`,
  };
}
