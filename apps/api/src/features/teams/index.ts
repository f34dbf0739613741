import type { teamsContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import type { UsersService } from "../users/service.ts";
import { createTeamChanges } from "./changes.ts";
import { addDemoData } from "./demo.ts";
import { teamsHandlers } from "./handlers.ts";
import { deleteExpiredInvites } from "./invites-repository.ts";
import { createInvitesService } from "./invites-service.ts";
import { createMembersService } from "./members-service.ts";
import { createTeamsService } from "./service.ts";

export function teamsFeature(platform: Platform, users: UsersService): Handlers<typeof teamsContract> {
  const { db, demo, jobs, lifecycle } = platform;
  const changes = createTeamChanges(platform);

  if (demo.isOn) lifecycle.onStart(() => addDemoData(platform, users));
  jobs.schedule("delete-expired-invites", "15 * * * *", () => deleteExpiredInvites(db));

  return teamsHandlers(
    createTeamsService(platform, changes),
    createMembersService(platform, users, changes),
    createInvitesService(platform, changes),
    users,
  );
}
