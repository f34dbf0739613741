import { Email } from "@repo/models";
import { createTransport } from "nodemailer";
import type { Config } from "../env.ts";
import type { SendNotice } from "./notices.ts";

export function createSendMail(config: Config): SendNotice | undefined {
  if (!config.SMTP_URL) return undefined;
  const transport = createTransport(config.SMTP_URL);
  const from = config.MAIL_FROM ?? `no-reply@${new URL(config.WEB_URL).hostname}`;

  return async (notice) => {
    // nodemailer reads a string as a list of names and addresses, and so misreads some that have quotes.
    const to = Email.safeParse(notice.to).success ? { name: "", address: notice.to } : notice.to;
    await transport.sendMail({ from, ...notice, to });
  };
}
