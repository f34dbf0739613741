import type { usersContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import { usersHandlers } from "./handlers.ts";
import { createUsersService, type UsersService } from "./service.ts";

type UsersFeature = { users: UsersService; handlers: Handlers<typeof usersContract> };

export function usersFeature(platform: Platform): UsersFeature {
  const users = createUsersService(platform);
  return { users, handlers: usersHandlers(users) };
}
