import type { Transporter } from "nodemailer";
import { isLoopback } from "../../env.ts";

/** nodemailer would wait up to ten minutes. The URL may choose other times. */
const timeouts = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

/** Every mail that it sends is from `sender`. If that is only a name, or missing, it gets an address at `site`. */
export async function openSmtp(url: string, site: string, sender = ""): Promise<Transporter> {
  const { createTransport } = await import("nodemailer");
  const { default: parseAddresses } = await import("nodemailer/lib/addressparser");
  const given = parseAddresses(sender, { flatten: true }).find(({ address }) =>
    /^[^\s@]+@[^\s@]+$/.test(address),
  );
  if (!given && /[@<>]/.test(sender))
    throw new Error("MAIL_FROM must be an address, like My app <hello@example.com>, or only a name.");

  const parsed = URL.parse(url);
  // Otherwise anyone on the way could strike out the offer of STARTTLS, and read the password.
  const requireTLS = Boolean(parsed?.username || parsed?.password) && !isLoopback(parsed);
  return createTransport(
    { url, requireTLS, ...timeouts },
    { from: given ?? { name: sender, address: `no-reply@${site}` } },
  );
}
