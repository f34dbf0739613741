import { Email } from "@repo/models";
import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";
import { z } from "zod";
import type { Database, Transaction } from "../../db/database.ts";
import type { Config } from "../../env.ts";
import type { Jobs } from "../../jobs/jobs.ts";
import { PermanentFailure } from "../../jobs/permanent-failure.ts";
import { renderMail } from "./mail-html.ts";
import type { Notice, SendNotice } from "./notices.ts";
import { openSmtp } from "./smtp.ts";
import { explainSmtpError } from "./smtp-errors.ts";

type Mail = Notice & {
  /** Someone is waiting for it, as for a link to sign in. It goes before all that are not. */
  isUrgent?: boolean;
};

/**
 * Resolves once the mail is stored, and a job then sends it. With `tx`, only if that commits.
 *
 * @example
 * const t = translatorFor(user.locale);
 * const text = `${t("It is ready:")}\n\n${url}`;
 * await sendMail?.({ to, locale: t.locale, subject: t("Your export"), text, link: { url, label: t("Download") } }, tx);
 */
export type SendMail = (mail: Mail, tx?: Transaction) => Promise<void>;

type Parts = { config: Config; db: Database; jobs: Jobs };

export async function createSendMail(
  { config, db, jobs }: Parts,
  print?: SendNotice,
): Promise<SendMail | undefined> {
  if (!config.SMTP_URL) {
    if (!print) return undefined;
    return async ({ isUrgent: _, ...mail }, tx) => (tx ? tx.afterCommit(() => print(mail)) : print(mail));
  }
  const site = new URL(config.WEB_URL).hostname;
  const transport = await openSmtp(config.SMTP_URL, site, config.MAIL_FROM);
  // A link is a credential, which a backup or a reader of the database must not get.
  const key = `mail:${config.AUTH_SECRET}`;

  const job = jobs.define("send-mail", {
    payload: z.object({ sealed: z.string() }),
    // For a little over a day, which outlasts a daily quota.
    retries: 34,
    timeoutSeconds: 120,
    concurrency: 5,
    keepsFailed: false,

    async run({ sealed }, { id }) {
      const opened = await symmetricDecrypt({ key, data: sealed }).catch(() => {
        throw new PermanentFailure("This mail was stored under another AUTH_SECRET");
      });
      const mail: Notice = JSON.parse(opened);
      const { locale, subject, text } = mail;
      const headers = locale ? { "Content-Language": locale } : undefined;
      // nodemailer reads a string as a list of names and addresses, and so misreads some that have quotes.
      const to = Email.safeParse(mail.to).success ? { name: "", address: mail.to } : mail.to;
      await transport
        // By its id, a mailbox can tell a mail that was sent again after a crash.
        .sendMail({ to, subject, text, headers, html: renderMail(mail, site), messageId: `<${id}@${site}>` })
        .catch((error: unknown) => Promise.reject(explainSmtpError(error)));
    },
  });

  return async ({ isUrgent, ...mail }, tx) => {
    const sealed = await symmetricEncrypt({ key, data: JSON.stringify(mail) });
    await job.enqueue(tx ?? db, { sealed }, { priority: isUrgent ? 1 : 0 });
  };
}
