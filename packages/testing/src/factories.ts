import { randomUUID } from "node:crypto";
import { CurrentUser, type Page, User } from "@repo/models";

// Each factory parses what it builds, so an override that breaks the contract fails on the spot.

/** @example const ada = buildUser({ name: "Ada" }); */
export function buildUser(overrides: Partial<User> = {}): User {
  const id = overrides.id ?? randomUUID();
  const tag = id.slice(0, 8);
  return User.parse({
    id,
    username: `user-${tag}`,
    name: `User ${tag}`,
    avatarUrl: null,
    status: null,
    online: false,
    ...overrides,
  });
}

export function buildCurrentUser(overrides: Partial<CurrentUser> = {}): CurrentUser {
  const user = buildUser(overrides);
  return CurrentUser.parse({
    ...user,
    email: `${user.username}@example.com`,
    phone: null,
    locale: "en",
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    ...overrides,
  });
}

export function buildPage<Item>(items: Item[], nextCursor: string | null = null): Page<Item> {
  return { items, nextCursor };
}
