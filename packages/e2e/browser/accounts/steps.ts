import { expect, type Locator, type Page } from "@playwright/test";
import type { OidcServer } from "@repo/api/testing/oidc-server";
import pg from "pg";
import type { Stack, StackOptions } from "../fixtures/stack.ts";
import { button, printed } from "../fixtures/steps.ts";
import type { Account } from "../fixtures/test.ts";

/** Offers every way in, and prints its mails. */
export const everyWayIn: StackOptions = { isDevelopment: true, hasProvider: true };

export function heading(page: Page, name: string): Locator {
  return page.getByRole("heading", { name, exact: true });
}

export function section(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

export function providerOf({ provider }: Stack): OidcServer {
  if (!provider) throw new Error("Start this stack with `hasProvider`");
  return provider;
}

/** Has the provider vouch for someone with this account's name and address. */
export function actAs(
  stack: Stack,
  { name, username, email }: Omit<Account, "password" | "email"> & { email?: string },
): void {
  providerOf(stack).actAs({ sub: username, name, email, email_verified: true, preferred_username: username });
}

export function continueWithProvider(page: Page): Promise<void> {
  return button(page, "Continue with Acme").click();
}

export function verificationLink(stack: Stack, to: string, nth = 1): Promise<string> {
  return printed(stack, to, /http\S+\/verify-email\?token=\S+/, nth);
}

/** As if the user had signed in an hour ago. */
export async function ageSessions(stack: Stack, username: string): Promise<void> {
  const client = new pg.Client(stack.databaseUrl);
  await client.connect();
  try {
    const { rowCount } = await client.query(
      `update sessions set created_at = created_at - interval '1 hour'
       where user_id = (select id from users where username = $1)`,
      [username],
    );
    expect(rowCount).toBeGreaterThan(0);
  } finally {
    await client.end();
  }
}
