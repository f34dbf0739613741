import { limits } from "@repo/models";
import type { Notice } from "#kit";
import { toCanonicalNumber } from "./phone-numbers.ts";

export function codeText(phoneNumber: string, code: string): Notice {
  const text = `Your sign-in code is ${code}. It works for ${limits.phoneCodeSeconds / 60} minutes.`;
  return { to: toCanonicalNumber(phoneNumber), text };
}
