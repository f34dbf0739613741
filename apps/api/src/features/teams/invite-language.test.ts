import { lowestRole, roleName } from "@repo/models";
import { languages } from "@repo/models/language";
import { expect } from "vitest";
import { msg } from "#kit";
import { test } from "#kit/testing";
import { callerWith } from "../../testing/accounts.ts";
import { inSpanish } from "../../testing/languages.ts";

test.runIf(languages.es && languages.en)(
  "an invite is in its recipient's language, or else in the inviter's",
  async ({ server }) => {
    const { id: teamId, owner } = await server.addTeam();
    const [english, spanish] = [await server.addUser(), await server.addUser()];
    await english.api.updateMe({ locale: "en" });
    await spanish.api.updateMe({ locale: "es" });
    const api = callerWith(server, { authorization: `Bearer ${owner.token}`, "accept-language": "en" });
    async function invite(email) {
      await api.createTeamInvite({ teamId, role: lowestRole, email });
      return server.notices.findLast(({ to }) => to === email);
    }
    const values = { inviter: owner.name, team: "Test team", role: (t) => t(roleName(lowestRole)) };
    const spanishMail = {
      locale: "es",
      subject: inSpanish(msg("Join {team}", values)),
      text: expect.stringContaining(
        inSpanish(msg("{inviter} invites you to the team {team}, with the role {role}.", values)),
      ),
      link: { label: inSpanish("See the invite") },
    };

    expect(await invite(spanish.email)).toMatchObject(spanishMail);

    await owner.api.updateMe({ locale: "es" });
    expect(await invite("stranger@example.com")).toMatchObject(spanishMail);
    expect(await invite(english.email)).toMatchObject({ locale: "en", subject: "Join Test team" });
  },
);
