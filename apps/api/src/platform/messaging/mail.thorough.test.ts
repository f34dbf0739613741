import { text } from "node:stream/consumers";
import { pseudoLocale } from "@repo/models/language";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServerWith } from "../../testing/platform-server.ts";
import { prepareSmtp } from "../../testing/smtp.ts";
import { renderMail } from "./mail-html.ts";

const url = "https://example.com/open?token=SECRET";
const mail = {
  to: "ada@example.com",
  subject: "Hello",
  text: `Open it:\n\n${url}`,
  link: { url, label: "Open" },
};

const start = (env) => startServerWith(({ sendMail }) => ({ sendMail }), { env });
const stored = async ({ db }) => (await db.query("select * from pgboss.job")).rows;
const refusal = (responseCode, message) => Object.assign(new Error(message), { responseCode });

async function sendAndUndo({ platform, sendMail }) {
  const undone = platform.db.transaction(async (tx) => {
    await sendMail({ ...mail, to: "undone@example.com" }, tx);
    throw new Error("Undo");
  });
  await expect(undone).rejects.toThrow("Undo");
}

test("without SMTP_URL a mail is printed at once, or after its commit, but never in production", async () => {
  const server = await start();
  await server.sendMail(mail);
  await sendAndUndo(server);
  await server.platform.db.transaction(async (tx) => {
    await server.sendMail(mail, tx);
    expect(server.notices).toEqual([mail]);
  });

  expect(server.notices).toEqual([mail, mail]);
  expect(
    (await start({ NODE_ENV: "production", DATABASE_URL: server.databaseUrl })).sendMail,
  ).toBeUndefined();
});

test("a mail waits for its server unreadably, over a restart, and is retried within a minute", async () => {
  await using smtp = await prepareSmtp();
  const server = await start({ SMTP_URL: smtp.SMTP_URL });
  await sendAndUndo(server);
  await server.sendMail(mail);
  await server.runJobs();
  expect(await stored(server)).toMatchObject([{ state: "retry" }]);
  expect(JSON.stringify(await stored(server))).not.toMatch(/SECRET|ada@/);

  await server.restart();
  await smtp.listen();
  await server.runJobs({ afterSeconds: 20 });

  expect(smtp.mails).toMatchObject([{ to: mail.to }]);
  expect(smtp.mails[0].body).toMatch(
    /text\/plain.*Open it:.*text\/html.*<a href="https:\/\/example.com\/open/s,
  );
  expect(await stored(server)).toEqual([]);
});

const quote = (code) => async (stream, _, done) => done(refusal(code, (await text(stream)).slice(0, 900)));

test.for([
  ["an unknown recipient", { onRcptTo: ({ address }, _, done) => done(refusal(550, `No ${address}`)) }, 1],
  ["a full mailbox", { onRcptTo: (_, __, done) => done(refusal(552, "5.2.2 Over quota")) }, 1],
  ["a mail that is too large, and is quoted", { onData: quote(552) }, 1],
  ["another refusal that quotes the link", { onData: quote(554) }, 35],
])("%s ends, and leaves neither link nor address", async ([, options, tries]) => {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  await using smtp = await prepareSmtp(options);
  await smtp.listen();
  const server = await start({ SMTP_URL: smtp.SMTP_URL });
  await server.sendMail(mail);

  for (let round = 0; round <= tries; round++) {
    await server.runJobs({ afterSeconds: 3600 });
    expect(JSON.stringify([await stored(server), server.logs])).not.toMatch(/SECRET|ada@/);
  }

  expect(server.logs.filter((line) => line.includes("The mail server answered"))).toHaveLength(tries);
  expect(await stored(server)).toEqual([]);
});

const identity =
  "The following identities failed the check in region EU-WEST-1: no-reply@localhost, ada@example.com";

test.for([
  ["onData", 554, `Message rejected: Email address is not verified. ${identity}`, "Verify MAIL_FROM"],
  ["onData", 554, "Access denied: User ada@ is not authorized to perform ses:SendRawEmail", "check SMTP_URL"],
  ["onData", 454, "Throttling failure: Daily message quota exceeded", "A limit on sending"],
  ["onData", 550, "5.4.5 Daily user sending limit exceeded", "A limit on sending"],
  ["onRcptTo", 554, "5.7.1 <ada@example.com>: Relay access denied", "check SMTP_URL"],
  ["onRcptTo", 550, "relay not permitted", "check SMTP_URL"],
  ["onRcptTo", 550, "5.7.1 Blocked", "the provider's own log"],
  ["onRcptTo", 553, "5.1.8 <no-reply@localhost>: Domain not found", "Verify MAIL_FROM"],
  ["onMailFrom", 553, "<no-reply@localhost> is not yours", "is not yours"],
])(
  "a mail whose sender is refused (%s, %i %s) is kept, and the log says why",
  async ([step, code, words, reason]) => {
    const spy = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => spy.mockRestore());
    await using smtp = await prepareSmtp({
      async [step](given, _, done) {
        if (step === "onData") await text(given);
        done(refusal(code, words));
      },
    });
    await smtp.listen();
    const server = await start({ SMTP_URL: smtp.SMTP_URL });

    await server.sendMail(mail);
    await server.runJobs();

    expect(await stored(server)).toMatchObject([{ state: "retry" }]);
    expect(server.logs.join()).toContain(reason);
    expect(JSON.stringify([await stored(server), server.logs])).not.toMatch(/SECRET|ada@|no-reply@/);
  },
);

test.for([
  ["Acme Team", "Acme Team <no-reply@localhost>"],
  ["Acme, Inc.", '"Acme, Inc." <no-reply@localhost>'],
  ["Acme, Inc. <hello@example.com>", '"Acme, Inc." <hello@example.com>'],
  ["hello@example.com", "hello@example.com"],
])("MAIL_FROM=%s is sent as %s", async ([MAIL_FROM, header]) => {
  await using smtp = await prepareSmtp();
  await smtp.listen();
  const server = await start({ SMTP_URL: smtp.SMTP_URL, MAIL_FROM });

  await server.sendMail(mail);
  await server.runJobs();

  expect(smtp.mails[0].body.split("\r\n")).toContain(`From: ${header}`);
});

test.for(["Acme <hello>", "hello@", "<>"])("MAIL_FROM=%s is refused at the start", async (MAIL_FROM) => {
  await expect(start({ SMTP_URL: "smtp://127.0.0.1:1", MAIL_FROM })).rejects.toThrow("MAIL_FROM must be");
});

// 0.0.0.0 leads to this machine, but is not one of its names.
test.for([
  ["127.0.0.1", "", ["user"]],
  ["0.0.0.0", "", []],
  ["0.0.0.0", "?ignoreTLS=true", []],
  ["0.0.0.0", "?requireTLS=false", ["user"]],
])("without STARTTLS, a server at %s%s gets the logins %j", async ([host, query, expected]) => {
  const logins = [];
  await using smtp = await prepareSmtp({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    onAuth: ({ username }, _, done) => done(null, { user: logins.push(username) }),
  });
  await smtp.listen();
  const server = await start({
    SMTP_URL: smtp.SMTP_URL.replace("127.0.0.1", `user:password@${host}`) + query,
  });

  await server.sendMail(mail);
  await server.runJobs();

  expect(logins).toEqual(expected);
  expect(server.logs.join().includes("refused STARTTLS")).toBe(expected.length === 0);
});

test("a mail server that stalls is given up, for now", async () => {
  await using smtp = await prepareSmtp({ onConnect() {} });
  await smtp.listen();
  const server = await start({ SMTP_URL: `${smtp.SMTP_URL}?greetingTimeout=50` });
  await server.sendMail(mail);
  await server.runJobs();

  expect(await stored(server)).toMatchObject([
    { state: "retry", output: { message: "Greeting never received" } },
  ]);
});

test("in the HTML part only the link is a link, and users' text stays text", () => {
  const typed = `<img src=x onerror="a('b')"> & [c](https://other.example)`;
  const link = { url: `${url}&a="b"`, label: typed };
  const html = renderMail(
    { to: mail.to, subject: typed, text: `${typed}\nNext\n\nhttps://other.example\n\n${link.url}`, link },
    "example.com",
  );

  expect(html).not.toMatch(/<img|onerror="/);
  expect(html.match(/<a href="[^"]*"/g)).toEqual([`<a href="${url}&#38;a=&#34;b&#34;"`]);
  expect(html).toContain("[c](https://other.example)<br>Next</p>");
});

test("a link to sign in goes before the mail that is waiting", async () => {
  await using smtp = await prepareSmtp();
  await smtp.listen();
  const server = await start({ SMTP_URL: smtp.SMTP_URL });
  const { email, api } = await server.addUser();
  await server.db.query("update pgboss.queue set paused_on = now()");
  for (let count = 0; count < 30; count++) await server.sendMail(mail);
  await api.requestPasswordReset({ email });
  await expect.poll(() => stored(server)).toHaveLength(31);

  await server.db.query("update pgboss.queue set paused_on = null");
  await server.runJobs();

  // Five are sent at once, in any order.
  expect(smtp.mails.slice(0, 15).map(({ to }) => to)).toContain(email);
  expect(smtp.mails).toHaveLength(31);
});

test("a mail names its language and direction, if it was given one", async () => {
  await using smtp = await prepareSmtp();
  await smtp.listen();
  const server = await start({ SMTP_URL: smtp.SMTP_URL });
  for (const locale of ["es", pseudoLocale, undefined]) {
    await server.sendMail({ ...mail, locale });
    await server.runJobs();
  }

  const [spanish, rightToLeft, unnamed] = smtp.mails.map(({ body }) => body);
  expect(spanish).toMatch(/^Content-Language: es\r$.*<html lang="es" dir="ltr">/ms);
  expect(rightToLeft).toMatch(/<html lang="ar-XB" dir="rtl">.*<p dir="rtl"/s);
  expect(unnamed).toMatch(/<html>.*<p dir="auto"/s);
  expect(unnamed).not.toContain("Content-Language");
});
