import { randomUUID } from "node:crypto";
import {
  buildAuthMethods,
  buildAuthOptions,
  buildAuthSession,
  buildCurrentUser,
  buildPage,
  setupMocks,
} from "@repo/testing";
import { cleanup, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { describe, expect, test } from "vitest";
import { fillIn, renderSignedIn } from "#kit/testing";
import { SecurityPage } from "./security-page.tsx";

const mocks = setupMocks();
const { http } = mocks;

const me = buildCurrentUser();
const acme = { id: "oidc", name: "Acme", label: "ada@acme.test" };
const passkey = { id: randomUUID(), name: "Laptop", createdAt: "2030-01-01T00:00:00Z", lastUsedAt: null };

function open(methods = {}, options = {}) {
  history.replaceState(null, "", "/security");
  http
    .route("getAuthOptions")
    .reply(buildAuthOptions({ canUsePasskeys: true, providers: [acme], ...options }));
  http.route("getAuthMethods").reply(buildAuthMethods(methods));
  http.route("listAuthSessions").reply(buildPage([buildAuthSession({ isCurrent: true })]));
  renderSignedIn(mocks, <SecurityPage />, { me });
}

const click = async (name, scope = screen) => userEvent.click(await scope.findByRole("button", { name }));
const dialog = () => within(screen.getByRole("dialog"));

test("on an API of the first release, the password can still be changed", async () => {
  const options = { canUsePhone: false, canResetPassword: true, demoAccounts: [] };
  http.match("get", "/api/auth/options").reply(options);
  http.route("getAuthMethods").fail("NOT_FOUND");
  const { calls } = http.route("changePassword").reply({});
  renderSignedIn(mocks, <SecurityPage />);

  await screen.findByLabelText("Current password");
  fillIn(document.body, { "Current password": "the old one", "New password": "the new one" });
  await click("Change password");

  await screen.findByText("Password changed");
  expect(calls).toHaveLength(1);
  const headings = screen.getAllByRole("heading", { level: 2 }).map((heading) => heading.textContent);
  expect(headings).toEqual(["Email address", "Password"]);
});

describe("confirming who I am", () => {
  test("takes the password only once the API wants it, which is no error", async () => {
    http.route("removePasskey").fail("VALIDATION_FAILED", { fields: { password: ["Enter it"] }, once: true });
    const { calls } = http.route("removePasskey").reply({});
    open({ passkeys: [passkey] });

    await click("Remove Laptop");
    expect(screen.queryByLabelText("Your password")).toBeNull();
    await click("Remove", dialog());
    const field = await screen.findByLabelText("Your password");
    expect(screen.queryByRole("alert")).toBeNull();
    http.route("getAuthMethods").reply(buildAuthMethods());
    await userEvent.type(field, "a password{Enter}");

    await screen.findByText("No passkeys");
    expect(calls).toMatchObject([{ params: { id: passkey.id }, body: { password: "a password" } }]);
  });

  test("without a password means signing in again, and coming back", async () => {
    http.route("enableTwoFactor").fail("FORBIDDEN", { fields: { session: ["Sign in again"] } });
    http.route("signOut").reply({});
    open({ hasPassword: false, providers: [acme] });

    await click("Turn on");
    await click("Continue");
    await click("Sign in again");

    await expect.poll(() => location.pathname + location.search).toBe("/sign-in?next=%2Fsecurity");
  });
});

test.for([
  ["a password", { hasPassword: true }, {}, false],
  ["a passkey", { passkeys: [passkey] }, {}, false],
  ["nothing", {}, {}, true],
  ["a passkey that the server no longer takes", { passkeys: [passkey] }, { canUsePasskeys: false }, true],
])("beside %s, whether a provider is the last way in", async ([, methods, options, isLast]) => {
  open({ hasPassword: false, providers: [acme], ...methods }, options);

  const unlink = await screen.findByRole("button", { name: "Unlink Acme" });

  expect(unlink.disabled).toBe(isLast);
  expect(unlink.closest("li").textContent.includes("only way to sign in")).toBe(isLast);
});

test("new backup codes are shown even if the page then fails to refresh", async () => {
  http.route("renewBackupCodes").reply({ backupCodes: ["aaaaa-bbbbb"] });
  open({ hasSecondFactor: true });

  await click("Renew");
  http.route("getAuthMethods").networkError();
  await userEvent.type(screen.getByLabelText("Your password"), "a password{Enter}");

  await screen.findByText("Could not load your settings");
  await screen.findByText("aaaaa-bbbbb");
});

test("a renewal that is refused leaves no warning about unsaved codes", async () => {
  http.route("renewBackupCodes").fail("VALIDATION_FAILED", { fields: { password: ["That is wrong"] } });
  open({ hasSecondFactor: true });

  await click("Renew");
  await userEvent.type(screen.getByLabelText("Your password"), "a password{Enter}");
  await screen.findByText("That is wrong");
  await click("Cancel");

  expect(screen.queryByText(/may not have saved/)).toBeNull();
});

describe("when an answer is lost", () => {
  async function turnOnUnanswered(methodsAfter) {
    http
      .route("enableTwoFactor")
      .reply({ totpUri: "otpauth://totp/a?secret=AAAA", backupCodes: ["aaaaa-bbbbb"] });
    http.route("confirmTwoFactor").networkError();
    open({ hasPassword: false });
    await click("Turn on");
    await click("Continue");
    http.route("getAuthMethods").reply(buildAuthMethods(methodsAfter));
    await userEvent.type(await screen.findByLabelText("Code"), "123456{Enter}");
  }

  test("a second factor that did go on shows its backup codes, once", async () => {
    await turnOnUnanswered({ hasSecondFactor: true });

    await screen.findByText("aaaaa-bbbbb");
    await click("Done");
    expect(screen.queryByRole("dialog")).toBeNull();
  });

  test("they are also shown if that turns out only after its dialog was closed", async () => {
    await turnOnUnanswered({ hasSecondFactor: false });
    await screen.findByText(/did not answer/);
    await click("Cancel");
    expect(screen.queryByText("aaaaa-bbbbb")).toBeNull();

    http.route("getAuthMethods").reply(buildAuthMethods({ hasSecondFactor: true }));
    dispatchEvent(new Event("focus"));

    await screen.findByText("aaaaa-bbbbb");
  });

  test("a reload that loses them asks to renew them, until new ones have been seen", async () => {
    const warning = /may not have saved your latest backup codes/;
    const reload = async () => {
      cleanup();
      open({ hasSecondFactor: true, hasPassword: false });
      await screen.findByRole("button", { name: "Renew" });
    };
    await turnOnUnanswered({ hasSecondFactor: false });
    await screen.findByText(/did not answer/);

    await reload();
    await screen.findByText(warning);

    http.route("renewBackupCodes").reply({ backupCodes: ["ccccc-ddddd"] });
    await click("Renew");
    await click("Renew", dialog());
    await click("Done");
    await reload();
    expect(screen.queryByText(warning)).toBeNull();
  });

  test("renewing backup codes says that the old ones may be gone", async () => {
    http.route("renewBackupCodes").networkError();
    open({ hasSecondFactor: true });

    await click("Renew");
    await userEvent.type(screen.getByLabelText("Your password"), "a password{Enter}");

    await screen.findByText(/old codes may have stopped working/);
  });
});

test("a change of address that waits is shown, and can be cancelled", async () => {
  const { calls } = http.route("cancelEmailChange").reply({});
  open({ pendingEmail: "new@example.com" });
  await screen.findByText(/sent to new@example.com/);

  http.route("getAuthMethods").reply(buildAuthMethods());
  await click("Cancel change");

  await expect.poll(() => screen.queryByText(/new@example.com/)).toBeNull();
  expect(calls).toHaveLength(1);
});
