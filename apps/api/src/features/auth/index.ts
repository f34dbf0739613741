import type { authContract } from "@repo/models";
import type { Platform } from "#kit";
import type { Features } from "../../handlers.ts";
import type { UsersService } from "../users/service.ts";
import { createAuth } from "./core/auth.ts";
import { confirmIdentity } from "./core/change-account.ts";
import { forgetOldPlaces } from "./core/known-places.ts";
import { deleteCodesOf, deleteExpiredTickets, deleteTicketsOf } from "./core/tickets.ts";
import { mailDeletion } from "./core/ways-in.ts";
import { addDemoAccounts } from "./demo.ts";
import { emailHandlers } from "./email/index.ts";
import { overviewHandlers } from "./overview.ts";
import { passkeysHandlers } from "./passkeys/index.ts";
import { passwordHandlers } from "./password/index.ts";
import { phoneHandlers } from "./phone/index.ts";
import { providersHandlers } from "./providers/index.ts";
import { secondFactorHandlers } from "./second-factor/index.ts";
import { createAuthenticator } from "./sessions/authenticator.ts";
import { endSessions } from "./sessions/end-sessions.ts";
import { sessionsHandlers } from "./sessions/index.ts";
import { deleteExpiredSessions } from "./sessions/repository.ts";
import { hashPlainTokens } from "./sessions/stored-token.ts";

export function authFeature(platform: Platform, users: UsersService): Features<typeof authContract> {
  const { config, db, demo, jobs, lifecycle, log } = platform;
  const auth = createAuth(platform, users);

  lifecycle.onStart(async () => {
    await hashPlainTokens(db);
    if (demo.isOn) await addDemoAccounts(auth);
    if (config.SIGN_UP === "invite" && (await users.isEmpty())) {
      log.warn("There is no account yet to invite anyone. For a link, run: node dist/first-account.js");
    }
  });

  jobs.schedule("delete-expired-sessions", "35 * * * *", async () => {
    await deleteExpiredSessions(db);
    await hashPlainTokens(db);
    await deleteExpiredTickets(db);
    await forgetOldPlaces(db);
  });

  users.setIdentityCheck((context, password) =>
    confirmIdentity(auth, context, password, { orNewSession: true }),
  );

  users.onDelete(async (tx, user) => {
    const { id, phoneNumber } = user;
    await deleteTicketsOf(tx, id);
    if (phoneNumber) await deleteCodesOf(tx, phoneNumber);
    await endSessions(platform, tx, id);
    await mailDeletion(auth, tx, user);
  });

  return {
    authenticator: createAuthenticator(auth),
    handlers: {
      ...overviewHandlers(auth),
      ...passwordHandlers(auth),
      ...emailHandlers(auth),
      ...phoneHandlers(auth),
      ...providersHandlers(auth),
      ...passkeysHandlers(auth),
      ...secondFactorHandlers(auth),
      ...sessionsHandlers(auth),
    },
  };
}
