import { limits } from "@repo/models";
import type { Config } from "../../env.ts";
import type { Notice } from "../../platform/notices.ts";

export function passwordResetMail(config: Config, to: string, token: string): Notice {
  return {
    to,
    subject: "Reset your password",
    text: [
      "Choose a new password here, within an hour:",
      `${config.WEB_URL}/reset-password?token=${token}`,
      "If you did not ask for this, you need not do anything.",
    ].join("\n\n"),
  };
}

export function phoneCodeText(to: string, code: string): Notice {
  return { to, text: `Your sign-in code is ${code}. It works for ${limits.phoneCodeSeconds / 60} minutes.` };
}
