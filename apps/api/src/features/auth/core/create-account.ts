import { randomUUID } from "node:crypto";
import { type AppError, invalidField, type Transaction, violates } from "#kit";
import {
  emailOf,
  findUserBy,
  insertUser,
  placeholderEmailDomain,
  usernameTaken,
} from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import { offerVerification } from "../email/verification.ts";
import type { Auth } from "./auth.ts";
import { requireInvite } from "./require-invite.ts";

type Profile = Pick<UserRow, "name" | "username"> &
  Partial<
    Pick<UserRow, "email" | "emailVerified" | "ownsEmail" | "phoneNumber" | "phoneNumberVerified" | "locale">
  >;

export const emailTaken = (): AppError =>
  invalidField(
    "email",
    "That address already has an account. Sign in to it, or reset its password.",
    "CONFLICT",
  );

export function refusePlaceholder(email: string): void {
  if (!emailOf({ email })) throw invalidField("email", "Mail cannot reach that address. Enter another one.");
}

/**
 * The one way to a new account, whatever the method. The account, its first way in, the use of its invite and its
 * mail are stored together or not at all. Give it `http.var.locale()` as its `locale`. Resolves to its id.
 */
export async function createAccount(
  auth: Auth,
  {
    inviteToken,
    email = randomUUID() + placeholderEmailDomain,
    ...profile
  }: Profile & { inviteToken?: string },
  addWayIn?: (tx: Transaction, userId: string) => Promise<unknown>,
): Promise<string> {
  const { id } = await auth.db.transaction(async (tx) => {
    // First, so that the uninvited cannot learn which names and addresses are taken.
    const spendInvite = await requireInvite(auth, tx, inviteToken);
    if (await findUserBy(tx, "email", email)) throw emailTaken();
    const user = await insertUser(tx, { ...profile, email }).catch((error: unknown) => {
      if (violates(error, "users_email_unique")) throw emailTaken();
      throw violates(error, "users_username_unique") ? usernameTaken() : error;
    });
    await addWayIn?.(tx, user.id);
    await spendInvite?.(user.id);
    await offerVerification(auth, tx, user);
    return user;
  });
  await auth.users.announce(id);
  return id;
}
