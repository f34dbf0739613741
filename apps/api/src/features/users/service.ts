import {
  type CurrentUser,
  type Page,
  type ProfileChanges,
  rates,
  type SearchQuery,
  type User,
} from "@repo/models";
import type { Transaction } from "../../db/database.ts";
import { violates } from "../../db/errors.ts";
import type { Upload } from "../../http/receive-upload.ts";
import { AppError, invalidField } from "../../platform/app-error.ts";
import type { Platform } from "../../platform.ts";
import { avatarKey, avatarUrl, storeAvatar } from "./avatars.ts";
import {
  deleteUser,
  findUserBy,
  findUsers,
  hasUsers,
  holdUsers,
  listUsers,
  lockUser,
  updateUser,
} from "./repository.ts";
import type { UserRow } from "./tables.ts";

type Hook = (tx: Transaction, user: UserRow) => Promise<void>;

export type UsersService = {
  list(query: SearchQuery): Promise<Page<User>>;
  read(id: string): Promise<User>;
  readCurrent(id: string): Promise<CurrentUser>;
  /** Leaves out accounts that no longer exist. */
  findMany(ids: string[]): Promise<Map<string, User>>;
  findId(column: "username" | "email", value: string): Promise<string | undefined>;
  isEmpty(): Promise<boolean>;
  /** Tells everyone of an account that was just created. */
  announce(id: string): Promise<void>;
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
};

/** Better Auth wants an address for every account, so one made by phone gets one that cannot exist. */
export const placeholderEmailDomain = "@phone.invalid";

export const usernameTaken = (): AppError => invalidField("username", "That username is taken", "NAME_TAKEN");

function found(row: UserRow | undefined): UserRow {
  if (!row) throw new AppError("NOT_FOUND", "There is no such user.");
  return row;
}

export function createUsersService(platform: Platform): UsersService {
  const { config, db, broadcast, presence, storage, lifecycle, createLimit } = platform;
  const limitChanges = createLimit("profile changes", rates.profileChangesPerUser);
  const updateHooks: Hook[] = [];
  const deleteHooks: Hook[] = [];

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
    const email = row.email.endsWith(placeholderEmailDomain) ? null : row.email;
    return { ...toUser(row, await presence.findOnline([row.id])), email, phone: row.phoneNumber };
  }

  async function read(id: string): Promise<User> {
    return toUser(found(await findUserBy(db, "id", id)), await presence.findOnline([id]));
  }

  function removeAvatarAfterCommit(tx: Transaction, { avatarId }: UserRow): void {
    if (avatarId) tx.afterCommit(() => lifecycle.inBackground(() => storage.remove(avatarKey(avatarId))));
  }

  async function update(id: string, changes: Partial<UserRow>): Promise<CurrentUser> {
    await limitChanges(id);
    const row = await db.transaction(async (tx) => {
      const before = found(await lockUser(tx, id));
      const after = found(await updateUser(tx, id, changes));
      if (after.avatarId !== before.avatarId) removeAvatarAfterCommit(tx, before);
      for (const hook of updateHooks) await hook(tx, after);
      return after;
    });
    const user = await toCurrentUser(row);
    broadcast.toEveryone().emit("user.changed", { user });
    return user;
  }

  return {
    read,
    readCurrent: async (id) => toCurrentUser(found(await findUserBy(db, "id", id))),
    findId: async (column, value) => (await findUserBy(db, column, value))?.id,
    isEmpty: async () => !(await hasUsers(db)),
    announce: async (id) => broadcast.toEveryone().emit("user.changed", { user: await read(id) }),
    hold: holdUsers,
    onUpdate: (hook) => void updateHooks.push(hook),
    onDelete: (hook) => void deleteHooks.push(hook),

    async list(query) {
      const page = await listUsers(db, query);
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
      const row = await db.transaction(async (tx) => {
        const user = found(await lockUser(tx, id));
        for (const hook of deleteHooks) await hook(tx, user);
        await deleteUser(tx, id);
        removeAvatarAfterCommit(tx, user);
        return user;
      });
      broadcast.toEveryone().emit("user.deleted", { userId: id });
      return toCurrentUser(row);
    },
  };
}
