import { limits } from "@repo/models";
import { expect, test } from "vitest";
import { shareAccountsScene } from "../../../testing/accounts.ts";
import { createSoftwarePasskey } from "../../../testing/software-passkey.ts";

const scene = shareAccountsScene();

test("a passkey signs in until it is removed, and only its owner can remove it", async () => {
  const { server, api, linkFor } = scene;
  const [ada, ben, passkey] = [await server.signUp(), await server.addUser(), createSoftwarePasskey()];
  await api.verifyEmail({ token: linkFor(ada.email, "verify-email") });

  const { id } = await passkey.add(ada.api);

  expect(server.notices.at(-1)).toMatchObject({
    to: ada.email,
    subject: "A passkey was added to your account",
  });
  expect(await api.signInWithPasskey(await passkey.sign(api))).toMatchObject({ user: { id: ada.id } });
  expect((await ada.api.getAuthMethods()).passkeys).toMatchObject([{ id, lastUsedAt: expect.any(String) }]);
  await expect(passkey.add(ben.api)).rejects.toBeApiError("CONFLICT");
  await expect(ben.api.removePasskey({ id })).rejects.toBeApiError("NOT_FOUND");

  await ada.api.removePasskey({ id });
  await expect(api.signInWithPasskey(await passkey.sign(api))).rejects.toThrow("No account has this passkey");
});

test("a signature is refused if it is replayed, for another site, by another key, or made with no PIN", async () => {
  const { server, api } = scene;
  const passkey = createSoftwarePasskey();
  await passkey.add((await server.addUser()).api);
  const used = await passkey.sign(api);
  await api.signInWithPasskey(used);
  const { credential: forged } = await createSoftwarePasskey().sign(api);

  const wrong = [
    used,
    await passkey.sign(api, { origin: "https://other.example" }),
    { credential: { ...forged, id: used.credential.id } },
    await passkey.sign(api, { isVerified: false }),
  ];
  for (const signed of wrong)
    await expect(api.signInWithPasskey(signed)).rejects.toBeApiError("UNAUTHORIZED");
});

test("a new one is refused for another site, with no PIN, with a certificate, or on another user's challenge", async () => {
  const [ada, ben] = [await scene.server.addUser(), await scene.server.addUser()];

  for (const quirks of [
    { origin: "https://other.example" },
    { isVerified: false },
    { format: "android-key" },
  ]) {
    await expect(createSoftwarePasskey().add(ada.api, quirks)).rejects.toThrow("could not be checked");
  }
  expect(scene.server.logs.join()).toContain("It comes with a certificate");
  const mixed = { ...ada.api, startAddingPasskey: ben.api.startAddingPasskey };
  await expect(createSoftwarePasskey().add(mixed)).rejects.toBeApiError("VALIDATION_FAILED");
});

test("an account has only so many, and an older session adds none", async () => {
  const ada = await scene.server.addUser();
  for (let count = 0; count < limits.passkeys; count++) await createSoftwarePasskey().add(ada.api);
  await expect(ada.api.startAddingPasskey({})).rejects.toBeApiError("CONFLICT");

  await scene.server.db.query(
    "update sessions set created_at = now() - interval '1 hour' where user_id = $1",
    [ada.id],
  );
  await expect(ada.api.startAddingPasskey({})).rejects.toBeApiError("FORBIDDEN");
});
