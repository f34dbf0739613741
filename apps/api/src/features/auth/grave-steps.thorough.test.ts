import { describe, expect, test } from "vitest";
import { shareAccountsScene, turnOnSecondFactor } from "../../testing/accounts.ts";
import { createSoftwarePasskey } from "../../testing/software-passkey.ts";

const scene = shareAccountsScene();
const newPassword = "another password";

const ageSessions = ({ id }) =>
  scene.server.db.query("update sessions set created_at = now() - interval '3 days' where user_id = $1", [
    id,
  ]);

describe.for([
  ["the account", async () => "/users/me"],
  ["a team", async ({ api }) => `/teams/${(await api.createTeam({ name: "Design" })).id}`],
])("deleting %s", ([, findPath]) => {
  async function prepare(user) {
    const url = `${scene.server.url}/api/v1${await findPath(user)}`;
    return (body, token = user.token) =>
      fetch(url, {
        method: "DELETE",
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify(body),
      });
  }

  test("takes no body from a session that is new, but refuses its JWT", async () => {
    const ada = await scene.server.signUp();
    const remove = await prepare(ada);

    await expect(await remove({ password: ada.password }, (await ada.api.getJwt()).token)).toBeApiError(
      "FORBIDDEN",
    );
    expect((await remove()).ok).toBe(true);
  });

  test("takes the password from an older session", async () => {
    const ada = await scene.server.signUp();
    const remove = await prepare(ada);
    await turnOnSecondFactor(ada);
    await ageSessions(ada);

    for (const body of [undefined, { password: "a guess" }])
      await expect(await remove(body)).toBeApiError("VALIDATION_FAILED", {
        fields: { password: [expect.any(String)] },
      });
    expect((await remove({ password: ada.password })).ok).toBe(true);
  });

  test("takes a new sign-in from an account with no password", async () => {
    const ada = await scene.server.addUser();
    const remove = await prepare(ada);
    await ageSessions(ada);

    await expect(await remove()).toBeApiError("FORBIDDEN", { fields: { session: [expect.any(String)] } });
  });
});

test.for(
  Object.entries({
    "Your password was changed": (ada) =>
      ada.api.changePassword({ currentPassword: ada.password, newPassword }),
    "Your account was deleted": (ada) => ada.api.deleteMe(),
    async "A passkey was removed from your account"(ada) {
      await createSoftwarePasskey().add(ada.api);
      await ada.api.removePasskey((await ada.api.getAuthMethods()).passkeys[0]);
    },
    async "was unlinked from your account"(ada) {
      await scene.linkOidc(ada, { sub: ada.id });
      await ada.api.unlinkProvider({ provider: "oidc" });
    },
  }),
)("a verified address, and no other, is told: %s", async ([subject, act]) => {
  const { server, linkFor } = scene;
  const [verified, unverified] = [await server.signUp(), await server.signUp()];
  await verified.api.verifyEmail({ token: linkFor(verified.email, "verify-email") });
  const before = server.notices.length;

  for (const user of [verified, unverified]) await act(user);

  const told = server.notices.slice(before).filter((notice) => notice.subject.includes(subject));
  expect(told).toMatchObject([{ to: verified.email }]);
});

test("a reset is previewed without using its link, and then announced", async () => {
  const { server, api, linkFor } = scene;
  const ada = await server.addUser();
  await createSoftwarePasskey().add(ada.api);
  await api.requestPasswordReset(ada);
  const token = linkFor(ada.email, "reset-password");

  expect(await api.previewPasswordReset({ token })).toEqual({ email: ada.email, removes: ["passkeys"] });
  expect((await ada.api.previewPasswordReset({ token })).removes).toEqual([]);
  await api.resetPassword({ token, newPassword });

  expect(server.notices.at(-1)).toMatchObject({ to: ada.email, subject: "Your password was changed" });
  await expect(api.previewPasswordReset({ token })).rejects.toThrow("no longer works");
});
