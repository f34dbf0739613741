import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { z } from "zod";
import { PermanentFailure } from "#kit";
import { createTestServer } from "#kit/testing";
import { turnOnSecondFactor } from "../../testing/accounts.ts";
import { prepareSmtp } from "../../testing/smtp.ts";
import { createSoftwarePasskey } from "../../testing/software-passkey.ts";

const tries = [];
let queueSample: (failures: number) => Promise<void>;
function createHandlers({ db, jobs }) {
  const job = jobs.define("sample-job", {
    payload: z.object({ failures: z.int() }),
    run({ failures }, { id }) {
      tries.push(id);
      if (tries.filter((one) => one === id).length <= failures) throw new PermanentFailure("No\nluck");
    },
  });
  queueSample = (failures) => job.enqueue(db, { failures });
  return {};
}

const server = await createTestServer({ extra: { createHandlers } });
afterAll(() => server.close());

/** Resolves to what the command printed, or rejects with its `stderr`. */
async function operate({ databaseUrl, dataDir }, settings, args) {
  const env = {
    NODE_ENV: "test",
    TEST_LOCALE: "en",
    DATABASE_URL: databaseUrl,
    DATA_DIR: dataDir,
    ...settings,
  };
  const file = join(import.meta.dirname, "../../operator.ts");
  return (await promisify(execFile)(process.execPath, [file, ...args], { env })).stdout;
}

/** With no provider, it prints its mails and text messages too. */
const operator = (...args) => operate(server, { AUTH_SECRET: "any" }, args);

const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) });

async function loggedActs(userId) {
  await server.runJobs();
  const lines = server.logs.map((line) => JSON.parse(line));
  return lines
    .filter((line) => line.msg === "An operator acted" && line.userId === userId)
    .map(({ act }) => act);
}

test("find shows an account with its teams and sessions, and no token", async () => {
  const { id: teamId, member } = await server.addTeam();
  await server.db.query("update users set phone_number = '+447700900123' where id = $1", [member.id]);

  const [byEmail, ...others] = await Promise.all(
    [member.email.toUpperCase(), `@${member.username}`, "+44 (0)7700 900123"].map((one) =>
      operator("find", one),
    ),
  );

  expect(byEmail).toMatch(new RegExp(`Id: +${member.id}.*${teamId} +\\w+ +Test team.*Sessions: +1`, "s"));
  expect(byEmail).not.toContain(member.token);
  expect(others).toEqual([byEmail, byEmail]);
  expect(await loggedActs(member.id)).toEqual(["find", "find", "find"]);
});

test("sign-out ends sessions, sockets and mailed links, and tells the person", async () => {
  const ada = await server.connectUser();
  await ada.api.requestPasswordReset(ada);
  const token = new URL(server.notices.at(-1).link.url).searchParams.get("token");

  expect(await operator("sign-out", ada.id)).toContain(`To ${ada.email}: Your account was signed out`);

  await expect(ada.api.getMe()).rejects.toBeApiError("UNAUTHORIZED");
  await expect(ada.api.previewPasswordReset({ token })).rejects.toBeApiError("VALIDATION_FAILED");
  await expect.poll(() => ada.socket.state.get(), { timeout: 20_000 }).toBe("signed-out");
  expect(await loggedActs(ada.id)).toEqual(["sign-out"]);
});

test("remove-second-factor lets the person in with their password", async () => {
  const ada = await server.signUp();
  await turnOnSecondFactor(ada);

  expect(await operator("remove-second-factor", ada.email)).toContain("Your second factor was turned off");

  expect((await server.client().api.signIn(ada)).user.id).toBe(ada.id);
  await expect(operator("remove-second-factor", ada.email)).rejects.toMatchObject(
    refusal("has no second factor"),
  );
  expect(await loggedActs(ada.id)).toEqual(["remove-second-factor"]);
});

test("a blocked account has no way in until it is unblocked, and only its holder learns of that", async () => {
  const { api } = server.client();
  const ada = await server.signUp();
  const passkey = createSoftwarePasskey();
  await passkey.add(ada.api);
  const { token: jwt } = await ada.api.getJwt();

  expect(await operator("block", ada.username)).toContain("Your account was blocked");

  for (const token of [ada.token, jwt])
    await expect(server.client(token).api.getMe()).rejects.toBeApiError("UNAUTHORIZED");
  await expect(api.signIn(ada)).rejects.toBeApiError("FORBIDDEN", {
    message: expect.stringContaining("blocked"),
  });
  await expect(api.signInWithPasskey(await passkey.sign(api))).rejects.toBeApiError("FORBIDDEN");
  await expect(api.signIn({ ...ada, password: "a wrong password" })).rejects.toBeApiError("UNAUTHORIZED");

  expect(await operator("unblock", ada.username)).toContain("Your account was unblocked");

  expect((await api.signIn(ada)).user.id).toBe(ada.id);
  expect(await loggedActs(ada.id)).toEqual(["block", "unblock"]);
});

test("in production, the running API sends the mail", async () => {
  await using smtp = await prepareSmtp();
  await smtp.listen();
  const env = { NODE_ENV: "production", SMTP_URL: smtp.SMTP_URL, AUTH_SECRET: crypto.randomUUID() };
  await using mailing = await createTestServer({ env });
  const ada = await mailing.addUser();

  await operate(mailing, env, ["block", ada.id]);
  await mailing.runJobs();

  expect(smtp.mails).toMatchObject([
    { to: ada.email, body: expect.stringContaining("Your account was blocked") },
  ]);
});

test("someone with no email address is told by text message", async () => {
  const { id } = await server.addUser();
  const byPhone =
    "update users set email = id || '@phone.invalid', phone_number = '+447700900456' where id = $1";
  await server.db.query(byPhone, [id]);

  expect(await operator("sign-out", id)).toContain("To +447700900456\nYour account was signed out");
});

test("failed jobs are listed, and each retry gives one more try", async () => {
  await queueSample(2);
  await server.runJobs();
  const [id] = tries;
  expect(await operator("failed-jobs")).toMatch(new RegExp(`^${id}  sample-job  .* No luck\n$`));

  for (const [wanted, count] of [
    [id, 2],
    ["sample-job", 3],
  ]) {
    await operator("retry", wanted);
    await server.runJobs({ afterSeconds: 3600 });
    expect(tries).toHaveLength(count);
  }

  expect(await operator("failed-jobs")).toBe("No job has failed.\n");
  expect(server.logs.join()).toContain(`"retriedJobIds":["${id}"]`);
});

test.for([
  [[], "Usage: operator"],
  [["find", "nobody@example.com"], "No account has"],
  [["retry", "nothing"], "No failed job"],
])("%j is refused with the way out", async ([args, words]) => {
  await expect(operator(...args)).rejects.toMatchObject(refusal(words));
});
