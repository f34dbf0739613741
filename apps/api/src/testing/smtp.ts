import { once } from "node:events";
import { text } from "node:stream/consumers";
import { findFreePort } from "@repo/postgres";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";

type Smtp = AsyncDisposable & {
  SMTP_URL: string;
  /** Each as it arrived, with quoted-printable's line folding and its escape of "=" undone. */
  mails: { to: string; body: string }[];
  /** Until this is called, it refuses connections. */
  listen(): Promise<void>;
};

/** A real mail server on loopback. `options` replace how it answers. */
export async function prepareSmtp(options: SMTPServerOptions = {}): Promise<Smtp> {
  const port = await findFreePort();
  const mails: Smtp["mails"] = [];
  const smtp = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    closeTimeout: 1,
    async onData(stream, { envelope }, done) {
      const body = (await text(stream)).replaceAll("=\r\n", "").replaceAll("=3D", "=");
      mails.push({ to: envelope.rcptTo.map(({ address }) => address).join(), body });
      done();
    },
    ...options,
  });
  // A sender that is killed resets its connection.
  smtp.on("error", () => {});

  return {
    SMTP_URL: `smtp://127.0.0.1:${port}`,
    mails,
    listen: async () => void (await once(smtp.listen(port, "127.0.0.1"), "listening")),
    [Symbol.asyncDispose]: () => new Promise((resolve) => smtp.close(() => resolve())),
  };
}
