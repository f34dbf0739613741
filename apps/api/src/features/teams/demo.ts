import { highestRole, roleTo } from "@repo/models";
import { AppError, type Platform, type Transaction } from "#kit";
import type { DemoTeam } from "../../platform/demo.ts";
import type { UsersService } from "../users/service.ts";
import { findNote, insertNote } from "./demo-notes.ts";
import { addMember } from "./membership.ts";
import { hasTeams, insertTeam, listTeams } from "./repository.ts";

type UserIds = DemoTeam["userIds"];

const teamName = "Demo team";

/** Gives the demo accounts a team, and that team what features have asked for with `demo.add`. */
export async function addDemoData(platform: Platform, users: UsersService): Promise<void> {
  const { db, demo, log, teams } = platform;
  const [ada, ben, chie, dev] = await Promise.all(
    ["ada", "ben", "chie", "dev"].map((name) => users.findId("email", `${name}@example.com`)),
  );
  if (!ada || !ben || !chie || !dev) return;
  const userIds = { ada, ben, chie, dev };

  let adding = teamName;
  try {
    const teamId = await db.transaction((tx) => findOrAddTeam(platform, tx, userIds));
    if (!teamId) return;
    for (const [name, step] of demo.steps) {
      adding = name;
      await db.transaction(async (tx) => {
        const members = await teams.lock(tx, teamId);
        if (members.size === 0 || (await findNote(tx, `step:${name}`))) return;
        await step({ tx, teamId, userIds, members });
        await insertNote(tx, `step:${name}`, teamId);
      });
    }
  } catch (err) {
    // The app is of use without it. The later steps wait too, since they may build on this one.
    log.error({ err }, `The demo data stops before "${adding}", which failed. The next start tries again.`);
  }
}

/** The note outlives the team, so one that was renamed is still found, and one that was deleted stays deleted. */
async function findOrAddTeam(platform: Platform, tx: Transaction, ids: UserIds): Promise<string | undefined> {
  const notedId = await findNote(tx, "team");
  if (notedId) return notedId;

  // A database of an earlier release has the team without the note.
  const teamId = (await hasTeams(tx))
    ? (await listTeams(tx, ids.ada, { limit: 100 })).items.find(({ name }) => name === teamName)?.id
    : await addTeam(platform, tx, ids);
  if (teamId) await insertNote(tx, "team", teamId);
  return teamId;
}

async function addTeam(platform: Platform, tx: Transaction, ids: UserIds): Promise<string> {
  const teamId = await insertTeam(tx, teamName);
  await addMember(platform, tx, { teamId, userId: ids.ada, role: highestRole });

  const others = [
    { userId: ids.ben, role: roleTo.manage },
    { userId: ids.chie, role: roleTo.write },
    { userId: ids.dev, role: roleTo.read },
  ] as const;
  for (const member of others) {
    // A project whose teams start with three seats should still get a demo team.
    await tx
      .savepoint(() => addMember(platform, tx, { teamId, ...member }))
      .catch((error: unknown) => {
        if (!(error instanceof AppError)) throw error;
        platform.log.warn(`The demo team has no ${member.role}: ${error.message}`);
      });
  }
  return teamId;
}
