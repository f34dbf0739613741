import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Id, requiredLine, Time } from "../fields.ts";
import { limits } from "../limits.ts";
import { pageOf } from "../page.ts";
import { roleTo, TeamRole } from "../team-roles.ts";

export const NewApiKey = z
  .object({ name: requiredLine(limits.name), role: TeamRole, expiresAt: Time.nullish() })
  .meta({ id: "NewApiKey" });
export type NewApiKey = z.infer<typeof NewApiKey>;

export const ApiKey = z
  .object({
    id: Id.describe("What it does is done under this id, in place of a user's"),
    name: z.string(),
    role: TeamRole,
    creatorId: Id,
    createdAt: Time,
    expiresAt: Time.nullable(),
    lastUsedAt: Time.nullable(),
  })
  .meta({ id: "ApiKey" });
export type ApiKey = z.infer<typeof ApiKey>;

export const CreatedApiKey = ApiKey.extend({ token: z.string() }).meta({ id: "CreatedApiKey" });
export type CreatedApiKey = z.infer<typeof CreatedApiKey>;

const ofTeam = {
  path: "/teams/:teamId/api-keys",
  role: roleTo.manage,
  isForPeople: true,
  params: z.object({ teamId: Id }),
} as const;

export const apiKeysContract = defineContract({
  routes: {
    listApiKeys: { ...ofTeam, method: "get", summary: "List a team's API keys", response: pageOf(ApiKey) },
    createApiKey: {
      ...ofTeam,
      method: "post",
      summary: "Make an API key; only this answer has its token",
      body: NewApiKey,
      response: CreatedApiKey,
      errors: ["CONFLICT"],
    },
    revokeApiKey: {
      ...ofTeam,
      method: "delete",
      path: `${ofTeam.path}/:id`,
      summary: "Make an API key stop working, and close its sockets",
      params: ofTeam.params.extend({ id: Id }),
    },
  },
});
