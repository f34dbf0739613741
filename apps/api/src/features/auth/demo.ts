import type { AuthOptions } from "@repo/models";
import type { UsersService } from "../users/service.ts";
import { insertUser } from "../users/service.ts";
import type { Auth } from "./core/auth.ts";
import { hashPassword } from "./password/hashes.ts";
import { storePasswordHash } from "./password/repository.ts";

const demoPeople = [
  { username: "ada", name: "Ada Okafor", status: "Sketching the new onboarding" },
  { username: "ben", name: "Ben Lindqvist", status: "Deep in the query planner" },
  { username: "chie", name: "Chie Nakamura", status: "Back at 14:00" },
  { username: "dev", name: "Dev Raman", status: null },
].map((person) => ({ ...person, email: `${person.username}@example.com` }));

const password = "demo-password";

/** Only into an empty database, so that real accounts never get company with a known password. */
export async function addDemoAccounts(auth: Auth): Promise<void> {
  if (!(await auth.users.isEmpty())) return;
  const hash = await hashPassword(auth, password);
  await auth.db.transaction(async (tx) => {
    for (const person of demoPeople) {
      const { id } = await insertUser(tx, { ...person, emailVerified: true, ownsEmail: true });
      await storePasswordHash(tx, id, hash);
    }
  });
}

/** For production, in case it is pointed at a database that development has used. */
export function isDemoLogin(email: string, typed: string): boolean {
  return typed === password && demoPeople.some((person) => person.email === email);
}

export async function listDemoAccounts(users: UsersService): Promise<AuthOptions["demoAccounts"]> {
  const ids = await Promise.all(demoPeople.map(({ email }) => users.findId("email", email)));
  return demoPeople.filter((_, index) => ids[index]).map((person) => ({ ...person, password }));
}
