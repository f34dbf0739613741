import type { authContract } from "@repo/models";
import type { Features } from "../../handlers.ts";
import type { Platform } from "../../platform.ts";
import type { UsersService } from "../users/service.ts";
import { addDemoAccounts } from "./demo.ts";
import { authHandlers } from "./handlers.ts";
import { deleteExpired } from "./repository.ts";
import { createAuthService } from "./service.ts";

export function authFeature(platform: Platform, users: UsersService): Features<typeof authContract> {
  const { config, db, lifecycle } = platform;
  const auth = createAuthService(platform, users);

  if (config.NODE_ENV === "development") lifecycle.onStart(() => addDemoAccounts(auth.signUp, users));
  lifecycle.every(3600_000, () => deleteExpired(db));

  return { authenticator: auth, handlers: authHandlers(platform, auth, users) };
}
