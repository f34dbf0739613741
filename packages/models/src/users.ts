import { z } from "zod";
import { withPasswordUnlessNew } from "./auth/proof.ts";
import { defineContract } from "./define-contract.ts";
import { ById, Id, nullableLine, requiredLine, tooLong } from "./fields.ts";
import { constantMsg, findLocale, languages, msg } from "./language/index.ts";
import { limits } from "./limits.ts";
import { pageOf, SearchQuery } from "./page.ts";

export const User = z
  .object({
    id: Id,
    username: z.string(),
    name: z.string(),
    avatarUrl: z.url().nullable(),
    status: z.string().nullable(),
    online: z.boolean(),
  })
  .meta({ id: "User" });
export type User = z.infer<typeof User>;

export const CurrentUser = User.extend({
  email: z.string().nullable(),
  // The first release verified no address, and its servers leave this out.
  isEmailVerified: z.boolean().default(false),
  phone: z.string().nullable(),
  locale: z.string().nullable().default(null).describe("The language of the app and of mail, such as `es`"),
  timeZone: z.string().nullable().default(null).describe("Such as `Europe/Madrid`. Without one, UTC is used"),
}).meta({ id: "CurrentUser" });
export type CurrentUser = z.infer<typeof CurrentUser>;

export const UserPage = pageOf(User).meta({ id: "UserPage" });

export const Name = requiredLine(limits.name);

// ASCII only, so that one username cannot pass for another.
export const Username = z
  .string()
  .trim()
  .min(
    limits.minUsername,
    constantMsg("Must be at least {min, number} characters", { min: limits.minUsername }),
  )
  .max(limits.username, tooLong(limits.username))
  .regex(/^[A-Za-z0-9_.-]*$/, msg("Use only letters, digits, dots, dashes and underscores"))
  .toLowerCase();

/** `es-MX` becomes `es`, if only that is offered. */
const OfferedLocale = z
  .string()
  .max(100)
  .overwrite((tag) => findLocale(tag) ?? tag)
  .refine(
    findLocale,
    constantMsg("Must be one of {options}", { options: Object.keys(languages).join(", ") }),
  );

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const TimeZone = z.string().max(100).refine(isTimeZone, msg("Must be a time zone, such as Europe/Madrid"));

export const ProfileChanges = z
  .object({
    name: Name,
    username: Username,
    status: nullableLine(limits.status),
    locale: OfferedLocale,
    timeZone: TimeZone,
  })
  .partial()
  .meta({ id: "ProfileChanges" });
export type ProfileChanges = z.infer<typeof ProfileChanges>;

export const usersContract = defineContract({
  routes: {
    listUsers: {
      method: "get",
      path: "/users",
      summary: "List people by username, or search their names",
      query: SearchQuery,
      response: UserPage,
    },
    getUser: {
      method: "get",
      path: "/users/:id",
      summary: "Read one person's profile; a deleted account is not found",
      params: ById,
      response: User,
      errors: ["NOT_FOUND"],
    },
    getMe: { method: "get", path: "/users/me", summary: "Read my profile", response: CurrentUser },
    updateMe: {
      method: "patch",
      path: "/users/me",
      summary: "Change my profile",
      body: ProfileChanges,
      response: CurrentUser,
      errors: ["NAME_TAKEN"],
    },
    deleteMe: {
      method: "delete",
      path: "/users/me",
      summary: "Delete my account, and return the profile that was erased",
      body: z.object(withPasswordUnlessNew),
      response: CurrentUser,
      errors: ["CONFLICT", "FORBIDDEN"],
    },
    setAvatar: {
      method: "put",
      path: "/users/me/avatar",
      summary: "Replace my picture",
      isUpload: true,
      response: CurrentUser,
    },
    removeAvatar: {
      method: "delete",
      path: "/users/me/avatar",
      summary: "Remove my picture",
      response: CurrentUser,
    },
    downloadAvatar: {
      method: "get",
      path: "/avatars/:id",
      summary: "Fetch the picture that an `avatarUrl` names",
      // Only signed-in users learn an avatar's random id, and a new picture gets a new one.
      isPublic: true,
      params: ById,
      isDownload: true,
      errors: ["NOT_FOUND"],
    },
  },
  clientEvents: {
    "presence.watch": {
      summary: "Choose whose presence this socket hears of, in place of its last choice",
      payload: z.object({ userIds: z.array(Id).max(limits.watchedUsers) }),
      reply: z.object({ onlineUserIds: z.array(Id) }),
    },
  },
  serverEvents: {
    "user.changed": {
      summary: "Someone signed up or changed their profile",
      payload: z.object({ user: User }),
    },
    "user.preferencesChanged": {
      summary: "My language or time zone was changed, perhaps on another device",
      payload: CurrentUser.pick({ locale: true, timeZone: true }),
    },
    "user.deleted": { summary: "Someone deleted their account", payload: z.object({ userId: Id }) },
    "presence.changed": {
      summary: "A watched person came online or went offline",
      payload: z.object({ userId: Id, online: z.boolean() }),
    },
  },
});
