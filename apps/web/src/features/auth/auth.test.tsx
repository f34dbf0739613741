import { buildAuthOptions, buildCurrentUser, setupMocks } from "@repo/testing";
import { act, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { describe, expect, test, vi } from "vitest";
import { renderPage, renderSignedIn } from "#kit/testing";
import { ConnectionBanner } from "../../shell/connection-status.tsx";
import { AccountMenu } from "../account/index.ts";
import { AuthLayout } from "./auth-layout.tsx";
import { Me } from "./me-store.ts";
import { safeReturnPath } from "./return-path.ts";
import { SessionStore } from "./session-store.ts";
import { SignInPage } from "./sign-in-page.tsx";
import { SignUpPage } from "./sign-up-page.tsx";

const mocks = setupMocks();
const { http, socket } = mocks;

function renderSignedOut(page, options = {}) {
  http.route("getMe").fail("UNAUTHORIZED");
  http.route("getAuthOptions").reply(buildAuthOptions(options));
  renderPage(mocks, <AuthLayout>{page}</AuthLayout>);
}

describe("signing in", () => {
  test("the shared schema refuses a form before anything is sent", async () => {
    renderSignedOut(<SignUpPage />);

    await userEvent.type(await screen.findByLabelText("Name"), "Ada");
    await userEvent.type(screen.getByLabelText("Username"), "ada!{Enter}");

    expect(screen.getAllByRole("alert").map((alert) => alert.textContent)).toEqual([
      "Use only letters, digits, dots, dashes and underscores",
      "Enter an email address, like ada@example.com",
      "Must be at least 8 characters",
    ]);
    expect(document.activeElement).toBe(screen.getByLabelText("Username"));

    await userEvent.keyboard("{Backspace}");
    expect(screen.getAllByRole("alert")).toHaveLength(2);
  });

  test("a demo account leads to where the visitor was going", async () => {
    const account = { email: "ada@example.com", password: "demo-password" };
    const signIn = http.route("signIn").reply({ token: "token", user: buildCurrentUser() });
    history.replaceState(null, "", "/sign-in?next=/profile");
    renderSignedOut(<SignInPage />, { demoAccounts: [{ name: "Ada", ...account }] });

    await userEvent.click(await screen.findByText("Ada"));

    await expect.poll(() => location.pathname).toBe("/profile");
    expect(signIn.calls).toMatchObject([{ body: account }]);
  });

  test.each([
    "https://example.com",
    "//example.com",
    "/\\example.com",
    "/\t/example.com",
    "javascript:alert(1)",
  ])("next=%j leads nowhere but home", (next) => expect(safeReturnPath(next)).toBe("/home"));
});

describe("a session", () => {
  const name = <Me.Consumer>{(me) => me.name}</Me.Consumer>;
  const me = buildCurrentUser({ name: "Ada" });

  test("that ends leads to sign-in", async () => {
    history.replaceState(null, "", "/profile");
    renderSignedIn(mocks, name, { me });
    await screen.findByText("Ada");

    http.route("getMe").fail("UNAUTHORIZED");
    act(() => socket.endSession());

    await expect.poll(() => location.pathname + location.search).toBe("/sign-in?next=%2Fprofile");
    await screen.findByText("Your session has ended. Sign in again.");
  });

  describe("with a change that is not sent", () => {
    const key = `collection-outbox:${me.id}:1`;
    function renderWithChange() {
      const failure = { code: "FORBIDDEN", message: "No" };
      const change = {
        format: 1,
        mutationId: "1",
        collection: "notes",
        rowId: "1",
        type: "delete",
        values: {},
      };
      localStorage.setItem(key, JSON.stringify({ ...change, queuedAt: "", position: 1, failure }));
      renderSignedIn(mocks, <AccountMenu />, { me });
      return screen.findByLabelText("Account");
    }

    test("is signed out of only after a warning", async () => {
      const signOut = http.route("signOut").reply({});
      await userEvent.click(await renderWithChange());
      await userEvent.click(await screen.findByText("Sign out"));

      await screen.findByText(/does not have 1 change of yours/);
      expect([signOut.calls, Object.keys(localStorage)]).toEqual([[], [key]]);

      await userEvent.click(screen.getByText("Erase and sign out"));
      await expect.poll(() => Object.keys(localStorage)).toEqual([]);
    });

    test("keeps it when it expires", async () => {
      await renderWithChange();

      http.route("getMe").fail("UNAUTHORIZED");
      act(() => socket.endSession());

      await screen.findByText("Your session has ended. Sign in again.");
      expect(Object.keys(localStorage)).toEqual([key]);
    });
  });

  test("of an account that is deleted leaves none of its queued changes in the browser", async () => {
    localStorage.setItem(`sample-outbox:${me.id}:1`, "Mine");
    localStorage.setItem("sample-outbox:someone-else:1", "Theirs");
    http.route("deleteMe").reply(me);
    const Delete = () => (
      <button type="button" onClick={SessionStore.useRead().deleteAccount}>
        Delete
      </button>
    );
    renderSignedIn(mocks, <Delete />, { me });

    await userEvent.click(await screen.findByText("Delete"));

    await expect.poll(() => Object.keys(localStorage)).toEqual(["sample-outbox:someone-else:1"]);
    await screen.findByText("Your account has been deleted");
  });

  test("outlasts a database that is down, and Retry now does not wait", async () => {
    renderSignedIn(
      mocks,
      <>
        {name}
        <ConnectionBanner />
      </>,
      { me },
    );
    await screen.findByText("Ada");

    act(() => socket.drop("UNAVAILABLE", { retryAfter: 600 }));
    await userEvent.click(screen.getByText("Retry now"));
    socket.restore();
    await userEvent.click(screen.getByText("Retry now"));

    await expect.poll(() => screen.queryByText("Retry now")).toBeNull();
    expect(screen.queryByText("Ada")).not.toBeNull();
  });

  test("follows the cookie when another tab has signed in as someone else", async () => {
    renderSignedIn(mocks, name, { me });
    await screen.findByText("Ada");

    act(() => socket.drop());
    http.route("getMe").reply(buildCurrentUser({ name: "Ben" }));
    socket.restore();

    await screen.findByText("Ben");
  });

  test("has one socket, though Strict Mode runs each effect twice", async () => {
    const channels = [];
    function transport(peer) {
      const channel = socket.transport(peer);
      channels.push(vi.spyOn(channel, "close"));
      return channel;
    }
    renderSignedIn({ http, socket: { ...socket, transport } }, name, { me });

    await expect.poll(() => channels.map((close) => close.mock.calls.length)).toEqual([1, 0]);
  });
});
