import type { AuthOptions, SignedIn } from "@repo/models";
import type { UsersService } from "../users/service.ts";

const demoPeople = [
  { username: "ada", name: "Ada Okafor", status: "Sketching the new onboarding" },
  { username: "ben", name: "Ben Lindqvist", status: "Deep in the query planner" },
  { username: "chie", name: "Chie Nakamura", status: "Back at 14:00" },
  { username: "dev", name: "Dev Raman", status: null },
].map((person) => ({ ...person, email: `${person.username}@example.com`, password: "demo-password" }));

type DemoAccount = Omit<(typeof demoPeople)[number], "status">;

/** Only into an empty database, so that real accounts never get company with a known password. */
export async function addDemoAccounts(
  signUp: (account: DemoAccount) => Promise<SignedIn>,
  users: UsersService,
): Promise<void> {
  if (!(await users.isEmpty())) return;
  await Promise.all(
    demoPeople.map(async ({ status, ...account }) => {
      const { user } = await signUp(account);
      await users.update(user.id, { status });
    }),
  );
}

/** For production, in case it is pointed at a database that development has used. */
export function isDemoLogin(email: string, password: string): boolean {
  return demoPeople.some((person) => person.email === email && person.password === password);
}

export async function listDemoAccounts(users: UsersService): Promise<AuthOptions["demoAccounts"]> {
  const ids = await Promise.all(demoPeople.map(({ email }) => users.findId("email", email)));
  return demoPeople.filter((_, index) => ids[index]);
}
