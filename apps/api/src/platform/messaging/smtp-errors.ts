import { z } from "zod";
import { PermanentFailure } from "../../jobs/permanent-failure.ts";

const SmtpError = z.object({
  message: z.string(),
  code: z.string().optional(),
  command: z.string().default(""),
  response: z.string().optional(),
  responseCode: z.number().default(0),
});

/** Asks for a sign-in, which a mended SMTP_URL will bring. */
const signInFirst = 530;

/** nodemailer's error as one that is safe to log and to store, and that says whether to try again. */
export function explainSmtpError(error: unknown): Error {
  const parsed = SmtpError.safeParse(error);
  if (!parsed.success) return new Error("The mail could not be sent");
  const { message, code, command, response, responseCode } = parsed.data;

  if (code === "EENVELOPE" && command === "API")
    return new PermanentFailure("The mail's address is unusable");
  // Until it has the recipient, a server knows nothing of the mail. Later its words may quote the link.
  if (!response || /^(AUTH|EHLO|HELO|STARTTLS|MAIL FROM)/.test(command)) return new Error(message);

  const status = /^\d{3}[ -](\d\.\d{1,3}\.\d{1,3})\b/.exec(response)?.[1] ?? "";
  const refusal = `The mail server answered ${command} with ${responseCode} ${status}`.trim();
  const isFinal =
    ["RCPT TO", "DATA"].includes(command) && responseCode >= 500 && responseCode !== signInFirst;
  return isFinal ? new PermanentFailure(refusal) : new Error(refusal);
}
