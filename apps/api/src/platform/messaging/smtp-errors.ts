import { z } from "zod";
import { PermanentFailure } from "../../jobs/permanent-failure.ts";

const SmtpError = z.object({
  message: z.string(),
  code: z.string().optional(),
  command: z.string().default(""),
  response: z.string().optional(),
  responseCode: z.number().default(0),
});

/** Refusals of the sender, which its operator or time will mend. The log gets these words, and never the server's. */
const ofSender: [RegExp, string][] = [
  [/\b5\.4\.5\b|quota|limit|throttl/i, "A limit on sending has been reached."],
  [
    /not verified|unverified|sender|\b5\.1\.[78]\b/i,
    "Verify MAIL_FROM with the provider. A trial account may need each recipient verified too.",
  ],
  [/^53[0458]|relay|authenticat|authoriz|access denied/i, "It does not let this login send: check SMTP_URL."],
  [
    /suspended|paused|\b5\.[347]\.\d/i,
    "That may be about the account or the sender: see the provider's own log.",
  ],
];

/** By its status, the mailbox does not exist or is full, or the mail is too large. */
const ofThisMail = /^5\.(1\.([1-6]|10)|2\.[1-4]|3\.4)$/;

const tooLarge = 552;

/** nodemailer's error as one that is safe to log and to store, and that says whether to try again. */
export function explainSmtpError(error: unknown): Error {
  const parsed = SmtpError.safeParse(error);
  if (!parsed.success) return new Error("The mail could not be sent");
  const { message, code, command, response, responseCode } = parsed.data;

  if (code === "EENVELOPE" && command === "API")
    return new PermanentFailure("The mail's address is unusable");
  if (code === "ETLS" && response)
    return new Error(
      "The mail server refused STARTTLS, so the login was not sent. Check the port, or use smtps://",
    );
  // Until it has the recipient, a server knows nothing of the mail. Later its words may quote the link.
  if (!response || /^(AUTH|EHLO|HELO|MAIL FROM)/.test(command))
    return new Error(message.replace(/\S+@\S+/g, "…"));

  const status = /^\d{3}[ -](\d\.\d{1,3}\.\d{1,3})\b/.exec(response)?.[1] ?? "";
  const refusal = `The mail server answered ${command} with ${responseCode} ${status}`.trim();
  if (ofThisMail.test(status)) return new PermanentFailure(refusal);
  const reason = ofSender.find(([pattern]) => pattern.test(response))?.[1];
  if (reason) return new Error(`${refusal}. ${reason}`);
  // Providers refuse an account only once they have the whole mail, in words of their own.
  const isFinal = command === "RCPT TO" ? responseCode >= 500 : responseCode === tooLarge;
  return isFinal ? new PermanentFailure(refusal) : new Error(refusal);
}
