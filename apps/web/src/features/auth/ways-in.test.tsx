import { buildAuthOptions, buildCurrentUser, setupMocks } from "@repo/testing";
import { screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { usePathname } from "next/navigation";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fillIn, renderPage } from "#kit/testing";
import { recallInviteToken, rememberInviteToken } from "../../state/invite-token.ts";
import { AuthLayout } from "./auth-layout.tsx";
import { VerifyEmailPage } from "./email/verify-email-page.tsx";
import { FromProviderPage } from "./providers/from-provider-page.tsx";
import { leaveForProvider } from "./providers/visit.ts";
import { ResetPasswordPage } from "./reset-password-page.tsx";
import { SignInPage } from "./sign-in-page.tsx";
import { SignUpPage } from "./sign-up-page.tsx";

const mocks = setupMocks();
const { http } = mocks;

const user = buildCurrentUser({ email: "ada@example.com" });
const provider = { id: "oidc", name: "Acme" };
const pages = {
  "/sign-in": <SignInPage />,
  "/sign-up": <SignUpPage />,
  "/reset-password": <ResetPasswordPage />,
  "/verify-email": <VerifyEmailPage />,
  "/from-provider": <FromProviderPage />,
};
const Page = () => pages[usePathname()];

function open(path, { me = undefined, ...options } = {}) {
  history.replaceState(null, "", path);
  const getMe = me ? http.route("getMe").reply(me) : http.route("getMe").fail("UNAUTHORIZED");
  http.route("getAuthOptions").reply(buildAuthOptions({ providers: [provider], ...options }));
  renderPage(
    mocks,
    <AuthLayout>
      <Page />
    </AuthLayout>,
  );
  return getMe;
}

async function submit(values, name) {
  await screen.findByLabelText(Object.keys(values)[0]);
  fillIn(document.body, values);
  await click(name);
}

const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));
const expectAddress = (path) =>
  expect.poll(() => location.pathname + location.search + location.hash, { timeout: 10_000 }).toBe(path);
const signIn = () => submit({ Email: user.email, Password: "a password" }, "Sign in");
const signUp = () =>
  submit({ Name: "Ada", Username: "ada", Email: user.email, Password: "a password" }, "Create account");
const holdNavigation = () => vi.spyOn(location, "assign").mockImplementation(() => {});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe("the second factor", () => {
  async function reachStep() {
    http.route("signIn").fail("TWO_FACTOR_REQUIRED", { challenge: "challenge" });
    open("/sign-in?next=/team");
    await signIn();
  }

  test("shows a wrong code at its field, and keeps the destination", async () => {
    http.route("verifyTwoFactor").fail("VALIDATION_FAILED", { fields: { code: ["Wrong code"] }, once: true });
    const { calls } = http.route("verifyTwoFactor").reply({ token: "token", user });
    await reachStep();

    await submit({ Code: "111111" }, "Continue");
    await screen.findByText("Wrong code");
    await submit({ Code: "222 222" }, "Continue");

    await expectAddress("/team");
    expect(calls).toMatchObject([{ body: { challenge: "challenge", code: "222222" } }]);
  });

  test("goes back to sign-in when its challenge is over, and says so", async () => {
    http.route("verifyTwoFactor").fail("UNAUTHORIZED");
    await reachStep();

    await submit({ Code: "111111" }, "Continue");

    await screen.findByText(/Sign in again/);
    await screen.findByLabelText("Password");
  });
});

describe("an address", () => {
  test("that must be verified is no error, and its link can be sent again", async () => {
    http.route("signUp").fail("EMAIL_NOT_VERIFIED");
    const { calls } = http.route("sendVerificationEmail").reply({});
    open("/sign-up?next=/team");
    await signUp();

    await click("Send a new link");
    await screen.findByText("A new link is on its way");
    expect(screen.queryByRole("alert")).toBeNull();
    expect(calls).toMatchObject([{ body: { email: user.email } }]);

    await click("Back to sign in");
    await expectAddress("/sign-in?next=%2Fteam");
    await screen.findByLabelText("Password");
  });

  test("is verified with one request, after which the user is fetched again", async () => {
    const { calls } = http.route("verifyEmail").reply(() => {
      fetchesBefore = getMe.calls.length;
      return { email: user.email };
    });
    let fetchesBefore = 0;
    const getMe = open("/verify-email?token=secret", { me: user });

    await screen.findByText("Address verified");
    expect(calls).toMatchObject([{ body: { token: "secret" } }]);
    expect(getMe.calls).toHaveLength(fetchesBefore + 1);
  });

  test("can be verified after a lost connection", async () => {
    http.route("verifyEmail").networkError({ once: true });
    http.route("verifyEmail").reply({ email: user.email });
    open("/verify-email?token=secret");

    await click("Try again");

    await screen.findByText("Address verified");
  });
});

test("sign-up says that it will mail a link", async () => {
  open("/sign-up", { canVerifyEmail: true });

  await screen.findByText("We will mail you a link to verify it.");
});

describe("a link to reset a password", () => {
  test("says what the account would lose, before the button", async () => {
    http.route("previewPasswordReset").reply({ email: user.email, removes: ["passkeys", "second factor"] });
    open("/reset-password?token=secret");

    await screen.findByText(/removes the account's passkeys and second factor/);
  });

  test("that was used by a try whose answer was lost says to sign in", async () => {
    http.route("previewPasswordReset").reply({ email: user.email, removes: [] });
    http.route("resetPassword").fail("VALIDATION_FAILED", { fields: { token: ["It no longer works"] } });
    open("/reset-password?token=secret");
    await screen.findByLabelText("New password");

    http.route("previewPasswordReset").fail("VALIDATION_FAILED");
    await submit({ "New password": "a password" }, "Change password");

    await screen.findByText(/If you chose a password with it, sign in with that/);
  });

  test("that is dead takes no password", async () => {
    http.route("previewPasswordReset").fail("VALIDATION_FAILED");
    open("/reset-password?token=used");

    await screen.findByText("This link no longer works");
    expect(screen.queryByLabelText("New password")).toBeNull();
  });
});

describe("a provider", () => {
  function leave(purpose, destination) {
    holdNavigation();
    leaveForProvider({ url: "https://provider.test", secret: "secret" }, { purpose, provider, destination });
  }

  test("leaves no button spinning, for when Back restores the page", async () => {
    const assign = holdNavigation();
    http.route("startProviderSignIn").reply({ url: "https://provider.test", secret: "secret" });
    open("/sign-in");

    await click("Continue with Acme");

    await expect.poll(() => assign.mock.calls).toEqual([["https://provider.test"]]);
    await expect.poll(() => document.querySelector("[aria-disabled]")).toBeNull();
  });

  test("has its answer handed over once, and taken out of the address", async () => {
    const { calls } = http
      .route("signInWithProvider")
      .fail("TWO_FACTOR_REQUIRED", { challenge: "challenge" });
    http.route("verifyTwoFactor").reply({ token: "token", user });
    leave("sign-in", "/team");
    open("/from-provider#code=1");

    await screen.findByLabelText("Code");
    expect(location.hash).toBe("");
    await submit({ Code: "222222" }, "Continue");

    await expectAddress("/team");
    expect(calls).toMatchObject([{ body: { secret: "secret", answer: "code=1" } }]);
  });

  test("that refuses a link leads back to the Security page", async () => {
    http.route("linkProvider").fail("CONFLICT", { message: "It is linked to another account" });
    leave("link", "/security");
    open("/from-provider#code=1", { me: user });

    await screen.findByText("It is linked to another account");
    expect(screen.getByRole("link").getAttribute("href")).toBe("/security");
  });
});

test("cancelling the prompt for a passkey is no error", async () => {
  const get = vi.fn().mockRejectedValue(new DOMException("Cancelled", "NotAllowedError"));
  vi.stubGlobal("PublicKeyCredential", class {});
  vi.spyOn(navigator, "credentials", "get").mockReturnValue({ get });
  http.route("startPasskeySignIn").reply({ options: { challenge: "abcd", userVerification: "required" } });
  open("/sign-in", { canUsePasskeys: true });

  await click("Use a passkey");

  await expect.poll(() => get.mock.calls, { timeout: 10_000 }).toHaveLength(1);
  await expect.poll(() => document.querySelector("[aria-disabled]")).toBeNull();
  expect(screen.getByRole("region", { name: "Notifications" }).textContent).toBe("");
});

describe("an invite", () => {
  test.for([
    [true, "/team", undefined],
    [false, "/invite", "secret"],
  ])("with needsInvite=%s leads from sign-up to %s", async ([needsInvite, path, kept]) => {
    const { calls } = http.route("signUp").reply({ token: "token", user });
    rememberInviteToken("secret");
    open("/sign-up?next=/invite", { needsInvite });

    await signUp();

    await expectAddress(path);
    expect(calls).toMatchObject([{ body: { inviteToken: "secret" } }]);
    expect(recallInviteToken()).toBe(kept);
  });

  test.for(["/verify-email", "/reset-password"])(
    "goes on in the new tab in which a mail opens %s",
    async (page) => {
      http.route("verifyEmail").reply({ email: user.email });
      http.route("previewPasswordReset").reply({ email: user.email, removes: [] });
      http.route("resetPassword").reply({});
      rememberInviteToken("secret");
      sessionStorage.clear();
      open(`${page}?token=mailed`);

      if (page === "/reset-password") await submit({ "New password": "a password" }, "Change password");
      const link = await screen.findByRole("link", { name: "Sign in" });

      expect(link.getAttribute("href")).toBe("/sign-in?next=%2Finvite");
      expect(recallInviteToken()).toBe("secret");
    },
  );

  test("is kept from other tabs after a day", () => {
    rememberInviteToken("secret");
    sessionStorage.clear();

    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 25 * 3600_000);

    expect(recallInviteToken()).toBeUndefined();
  });

  test("is used up by an account whose address has yet to be verified", async () => {
    http.route("signUp").fail("EMAIL_NOT_VERIFIED");
    rememberInviteToken("secret");
    open("/sign-up?next=/invite", { needsInvite: true });

    await signUp();
    await click("Back to sign in");

    await expectAddress("/sign-in?next=%2Fteam");
  });
});
