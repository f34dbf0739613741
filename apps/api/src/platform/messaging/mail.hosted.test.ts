import { describe, expect, onTestFinished, test } from "vitest";
import { startServer } from "../../testing/fixtures.ts";
import { hasMailpit, startMailpit } from "../../testing/mailpit.ts";

const password = "ab/cd+e=@";

async function start(toUrl) {
  const cleanup = new AsyncDisposableStack();
  onTestFinished(() => cleanup.disposeAsync());
  const mailpit = await startMailpit(cleanup, password);
  const server = await startServer({ SMTP_URL: toUrl(mailpit), MAIL_FROM: "Zoë, Inc. <hello@example.com>" });
  const ada = await server.signUp();
  await server.runJobs();
  return { mailpit, server, ada };
}

describe.runIf(hasMailpit)("a real mail server, with STARTTLS and a login", () => {
  test("gets mails whose links work", async () => {
    const { mailpit, server, ada } = await start(({ urlWith }) => urlWith(password));

    const [mail] = await mailpit.read();

    expect(mail).toMatchObject({
      Username: "app",
      From: { Name: "Zoë, Inc.", Address: "hello@example.com" },
      To: [{ Address: ada.email }],
    });
    const [link, token] = /http\S+token=([\w.-]+)/.exec(mail.Text);
    expect(mail.HTML).toContain(`href="${link}`);
    await server.client().api.verifyEmail({ token });
    expect(await ada.api.getMe()).toMatchObject({ isEmailVerified: true });
  });

  test.for([
    ["a wrong password", ({ urlWith }) => urlWith("mistyped"), /Invalid login: 535/],
    ["no login", ({ urlWith }) => urlWith("").replace("app:@", ""), /530/],
    ["a certificate that is not trusted", ({ urlWith }) => urlWith(password).split("?")[0], /certificate/],
  ])("gets nothing with %s, and the mail waits", async ([, toUrl, reason]) => {
    const { mailpit, server } = await start(toUrl);

    expect(await mailpit.read()).toEqual([]);
    expect((await server.db.query("select state from pgboss.job where name = 'send-mail'")).rows).toEqual([
      { state: "retry" },
    ]);
    expect(server.logs.join()).toMatch(reason);
    expect(server.logs.join()).not.toMatch(/mistyped|ab.cd/);
  });
});
