import {
  type CurrentUser,
  type Page,
  type ProfileChanges,
  rates,
  type SearchQuery,
  type User,
} from "@repo/models";
import type { SQL } from "drizzle-orm";
import {
  AppError,
  invalidField,
  msg,
  type Platform,
  type RouteContext,
  type Transaction,
  type Upload,
  violates,
} from "#kit";
import { lockUsers } from "../../platform/access/lock-users.ts";
import type { Watch } from "../../platform/sockets/broadcast.ts";
import { avatarKey, avatarUrl, storeAvatar } from "./avatars.ts";
import {
  deleteUser,
  findUserBy,
  findUsers,
  hasUsers,
  listUsers,
  lockAccountRow,
  lockUser,
  updateUser,
} from "./repository.ts";
import type { UserRow } from "./tables.ts";
import { amongTeammates, type Visibility } from "./visibility.ts";

// For the features that keep an account's ways in and its teams. These tell nobody of a change.
/** @public */
export { findUserBy, insertUser, lockAccountRow, updateUser } from "./repository.ts";

type Hook = (tx: Transaction, user: UserRow) => Promise<void>;

type IdentityCheck = (context: RouteContext, password: string | undefined) => Promise<void>;

export type UsersService = {
  /** With `viewerId`, only those of whom that user may know. Give it whenever a caller chooses whom to look for. */
  list(query: SearchQuery, viewerId?: string): Promise<Page<User>>;
  /** With `viewerId`, someone of whom that user may not know is not found. */
  read(id: string, viewerId?: string): Promise<User>;
  readCurrent(id: string): Promise<CurrentUser>;
  /** Leaves out accounts that no longer exist. */
  findMany(ids: string[]): Promise<Map<string, User>>;
  findId(column: "username" | "email", value: string): Promise<string | undefined>;
  isEmpty(): Promise<boolean>;
  /** Tells those who may know of it that an account was just created. */
  announce(id: string): Promise<void>;
  /** Resolves to those of them who are online, as far as the viewer may know. */
  watchPresence(watch: Watch, viewerId: string, ids: string[]): Promise<string[]>;
  update(id: string, changes: ProfileChanges): Promise<CurrentUser>;
  setAvatar(id: string, picture: Upload | null): Promise<CurrentUser>;
  delete(id: string): Promise<CurrentUser>;
  /**
   * Keeps these accounts from changing until the transaction ends. Call it before taking a lock that one of
   * the hooks below also takes, or the two transactions can deadlock.
   */
  hold(tx: Transaction, ids: string[]): Promise<void>;
  /** Lets another feature act inside the transaction that changes a profile. */
  onUpdate(hook: Hook): void;
  /** Lets another feature act inside the transaction that deletes an account, before its row goes. */
  onDelete(hook: Hook): void;
  /** Replaces the rule that users know only of their teammates. Call it while the features are being made. */
  setVisibility(visibility: Visibility): void;
  /** For a step that cannot be undone. Throws unless the caller gave their password, or has just signed in. */
  confirmIdentity: IdentityCheck;
  /** For the auth feature, which knows the passwords and sessions but is made after this one. */
  setIdentityCheck(check: IdentityCheck): void;
};

/** Better Auth wants an address for every account, so one that has none gets one that cannot exist. */
export const placeholderEmailDomain = "@phone.invalid";

export const emailOf = ({ email }: Pick<UserRow, "email">): string | null =>
  email.endsWith(placeholderEmailDomain) ? null : email;

export const usernameTaken = (): AppError => invalidField("username", "That username is taken", "NAME_TAKEN");

/** Sign-ins, joins and changes to how an account is signed in to take turns under this lock. Take it before a team's. */
export async function lockAccount(tx: Transaction, userId: string): Promise<UserRow> {
  const user = await lockAccountRow(tx, userId);
  if (!user) throw new AppError("UNAUTHORIZED", "This account has been deleted.");
  return user;
}

/** Nobody else sees these, or hears of a change to them. */
const isPreference = (column: string): boolean => column === "locale" || column === "timeZone";

function found(row: UserRow | undefined): UserRow {
  if (!row) throw new AppError("NOT_FOUND", "There is no such user.");
  return row;
}

export function createUsersService(platform: Platform): UsersService {
  const { broadcast, config, db, presence, storage, log, createLimit } = platform;
  const limitChanges = createLimit(msg("profile changes"), rates.profileChangesPerUser);
  const updateHooks: Hook[] = [];
  const deleteHooks: Hook[] = [];
  let visibility = amongTeammates(platform);
  let checkIdentity: IdentityCheck = () => Promise.reject(new Error("Nothing has called setIdentityCheck."));
  const seenBy = (viewerId?: string): SQL | undefined => (viewerId ? visibility.seenBy(viewerId) : undefined);

  presence.onChange((userId, online) => visibility.announcePresence(userId, online));

  function toUser({ id, username, name, status, avatarId }: UserRow, online: Set<string>): User {
    return {
      id,
      username,
      name,
      status,
      avatarUrl: avatarId && avatarUrl(config, avatarId),
      online: online.has(id),
    };
  }

  async function toUsers(rows: UserRow[]): Promise<User[]> {
    const online = await presence.findOnline(rows.map((row) => row.id));
    return rows.map((row) => toUser(row, online));
  }

  async function toCurrentUser(row: UserRow): Promise<CurrentUser> {
    const user = toUser(row, await presence.findOnline([row.id]));
    const { emailVerified: isEmailVerified, phoneNumber: phone, locale, timeZone } = row;
    return { ...user, email: emailOf(row), isEmailVerified, phone, locale, timeZone };
  }

  async function read(id: string, viewerId?: string): Promise<User> {
    const [row] = await findUsers(db, [id], seenBy(viewerId));
    return toUser(found(row), await presence.findOnline([id]));
  }

  /** The change is stored by now, so its request must not fail. */
  async function announce(id: string, known?: User): Promise<void> {
    try {
      const user = known ?? (await read(id));
      (await visibility.findAudience(db, id)).emit("user.changed", { user });
    } catch (err) {
      log.error({ err }, "An event was not sent");
    }
  }

  function removeAvatarAfterCommit(tx: Transaction, { avatarId }: UserRow): void {
    if (avatarId) tx.afterCommit(() => storage.remove(avatarKey(avatarId)));
  }

  async function update(id: string, changes: Partial<UserRow>): Promise<CurrentUser> {
    await limitChanges(id);
    const row = await db.transaction(async (tx) => {
      const before = found(await lockUser(tx, id));
      const after = found(await updateUser(tx, id, changes));
      if (after.avatarId !== before.avatarId) removeAvatarAfterCommit(tx, before);
      for (const hook of updateHooks) await hook(tx, after);
      const { locale, timeZone } = after;
      if (locale !== before.locale || timeZone !== before.timeZone)
        tx.afterCommit(() => broadcast.toUsers([id]).emit("user.preferencesChanged", { locale, timeZone }));
      return after;
    });
    const user = await toCurrentUser(row);
    if (!Object.keys(changes).every(isPreference)) await announce(id, user);
    return user;
  }

  return {
    read,
    readCurrent: async (id) => toCurrentUser(found(await findUserBy(db, "id", id))),
    findId: async (column, value) => (await findUserBy(db, column, value))?.id,
    isEmpty: async () => !(await hasUsers(db)),
    announce: (id) => announce(id),
    hold: async (tx, ids) => void (await lockUsers(tx, ids)),
    onUpdate: (hook) => void updateHooks.push(hook),
    onDelete: (hook) => void deleteHooks.push(hook),

    confirmIdentity: (context, password) => checkIdentity(context, password),

    setIdentityCheck(check) {
      checkIdentity = check;
    },

    setVisibility(chosen) {
      visibility = chosen;
    },

    async watchPresence(watch, viewerId, ids) {
      return [...(await presence.findOnline(await visibility.watchPresence(watch, viewerId, ids)))];
    },

    async list(query, viewerId) {
      const page = await listUsers(db, query, seenBy(viewerId));
      return { ...page, items: await toUsers(page.items) };
    },

    async findMany(ids) {
      const users = await toUsers(await findUsers(db, ids));
      return new Map(users.map((user) => [user.id, user]));
    },

    update: (id, changes) =>
      update(id, changes).catch((error: unknown) => {
        throw violates(error, "users_username_unique") ? usernameTaken() : error;
      }),

    async setAvatar(id, picture) {
      const avatarId = picture && (await storeAvatar(storage, picture));
      return update(id, { avatarId }).catch(async (error: unknown) => {
        // Only after a refusal: after a lost connection, the change may have been stored all the same.
        if (avatarId && error instanceof AppError) await storage.remove(avatarKey(avatarId));
        throw error;
      });
    },

    async delete(id) {
      const { user, audience } = await db.transaction(async (tx) => {
        const user = found(await lockUser(tx, id));
        // Before the hooks, which take the user out of their teams.
        const audience = await visibility.findAudience(tx, id);
        for (const hook of deleteHooks) await hook(tx, user);
        await deleteUser(tx, id);
        removeAvatarAfterCommit(tx, user);
        return { user, audience };
      });
      audience.emit("user.deleted", { userId: id });
      return toCurrentUser(user);
    },
  };
}
