import { languages } from "@repo/models/language";
import { afterAll, expect, test } from "vitest";
import { translatorFor } from "#kit";
import { createTestServer, startServer } from "#kit/testing";
import { placeholderEmailDomain } from "../users/service.ts";

const server = await createTestServer();
afterAll(() => server.close());

const tomorrow = "(now() at time zone 'UTC')::date + 1";
const change = (id, set) => server.db.query(`update board_tasks set ${set} where id = $1`, [id]);
const remind = () => server.runSchedule("find-due-tasks");
const mailed = (title) =>
  server.notices.filter(({ subject }) => subject === `Due tomorrow: ${title}`).map(({ to }) => to);

async function addDueTask({ id: teamId, owner, member }, title, assignee = member) {
  const { id } = await owner.api.createBoardTask({ teamId, title, assigneeId: assignee.id });
  await change(id, `due_on = ${tomorrow}`);
  return id;
}

test("a reminder is mailed once for a task, its date and its assignee", async () => {
  const team = await server.addTeam();
  const { member, admin } = team;
  const id = await addDueTask(team, "Plan");
  await remind();
  await remind();
  expect(mailed("Plan")).toEqual([member.email]);
  expect(server.notices.at(-1).text).toMatch(
    /"Plan", in the team Test team, is due on \w+ \d+, \d{4}\.\n\nhttp/,
  );

  for (const assignee of [admin, member]) {
    await change(id, `assignee_id = '${assignee.id}'`);
    await remind();
  }
  expect(mailed("Plan")).toEqual([member.email, admin.email]);

  // As if those had been for an earlier date.
  await server.db.query("update board_task_reminders set due_on = due_on - 1");
  await remind();
  expect(mailed("Plan")).toEqual([member.email, admin.email, member.email]);
});

test("each person gets one digest, however many tasks are due", async () => {
  const { id: teamId, member, admin } = await server.addTeam();
  await server.db.query(
    `insert into board_tasks (team_id, title, due_on, assignee_id)
     select $1, 'Task ' || n, ${tomorrow}, case when n <= 1000 then $2::uuid else $3 end from generate_series(1, 1002) n`,
    [teamId, member.id, admin.id],
  );

  await remind();
  await remind();

  expect([mailed("1,000 tasks"), mailed("2 tasks")]).toEqual([[member.email], [admin.email]]);
  expect(server.notices.filter(({ to }) => to === member.email)).toMatchObject([
    { text: expect.stringContaining("And 980 more.") },
  ]);
});

test("none is mailed for a task that no longer calls for one, even if its job was queued", async () => {
  const team = await server.addTeam();
  const add = (assignee) => addDueTask(team, "Changed", assignee);
  for (const set of ["status = 'done'", "assignee_id = null", "due_on = due_on + 1", "due_on = due_on - 1"]) {
    await change(await add(), set);
  }
  const deleted = await add();
  await server.db.query("delete from board_tasks where id = $1", [deleted]);
  await Promise.all([add(team.viewer), add(team.admin), add(team.owner)]);
  await server.db.query("update users set email = id || $2 where id = $1", [
    team.viewer.id,
    placeholderEmailDomain,
  ]);
  await server.db.query("delete from team_members where user_id = $1", [team.admin.id]);
  await server.db.query(
    `insert into pgboss.job (name, data) select 'remind-assignee', jsonb_build_object('payload', jsonb_build_object('taskId', id))
     from (select id from board_tasks where title = 'Changed' union select $1) tasks`,
    [deleted],
  );

  await remind();

  expect(mailed("Changed")).toEqual([team.owner.email]);
});

test("a server that cannot send mail does not look for due tasks", async () => {
  const silent = await startServer({ NODE_ENV: "production", DATABASE_URL: server.databaseUrl });
  await expect(silent.runSchedule("find-due-tasks")).rejects.toThrow("no schedule");
});

test("no reminder tells of an archived task, or of a private project that is not shared with its assignee", async () => {
  const team = await server.addTeam();
  const { id: teamId, owner, member } = team;
  const project = await owner.api.createBoardProject({ teamId, name: "Hiring", isPrivate: true });
  await change(await addDueTask(team, "Archived"), "is_archived = true");
  await change(await addDueTask(team, "Private"), `project_id = '${project.id}'`);

  await remind();
  expect(server.notices.filter(({ to }) => to === member.email)).toEqual([]);

  await owner.api.updateBoardProject({ teamId, id: project.id, memberIds: [member.id] });
  await remind();
  expect(mailed("Private")).toEqual([member.email]);
});

// Neither zone has summer time. At every hour, at least one of them has another date than UTC.
test.for([
  ["Pacific/Kiritimati", 14],
  ["Pacific/Pago_Pago", -11],
  ["Nowhere/Unknown", 0],
])("in %s, only the task of that zone's tomorrow is mailed, and once", async ([zone, hoursAhead]) => {
  const team = await server.addTeam();
  await server.db.query("update users set time_zone = $2 where id = $1", [team.member.id, zone]);
  const today = `(now() at time zone 'UTC' + interval '${hoursAhead} hours')::date`;
  for (const days of [0, 1, 2])
    await change(await addDueTask(team, `In ${days}`), `due_on = ${today} + ${days}`);

  await remind();
  await remind();

  expect(server.notices.filter(({ to }) => to === team.member.email)).toMatchObject([
    { subject: "Due tomorrow: In 1" },
  ]);
});

test("a reminder is remembered for as long as its date is tomorrow anywhere", async () => {
  const { id, member } = await server.addTeam();
  await server.db.query(
    `insert into board_task_reminders (due_on, task_id, assignee_id) values (${tomorrow} - 1, $1, $2), (${tomorrow} - 2, $1, $2)`,
    [id, member.id],
  );

  await remind();

  const kept = await server.db.query(
    `select due_on = ${tomorrow} - 1 as "isToday" from board_task_reminders where task_id = $1`,
    [id],
  );
  expect(kept.rows).toEqual([{ isToday: true }]);
});

test.runIf(languages.es)("a digest and its date are in the assignee's language", async () => {
  const team = await server.addTeam();
  await team.member.api.updateMe({ locale: "es" });
  for (const title of ["Uno", "Dos"]) await addDueTask(team, title);

  await remind();

  const t = translatorFor("es");
  const mail = server.notices.find(({ to }) => to === team.member.email);
  const day = new Date(Date.now() + 24 * 3600_000).toLocaleDateString("es", {
    dateStyle: "long",
    timeZone: "UTC",
  });
  expect(mail).toMatchObject({
    locale: "es",
    subject: t("Due tomorrow: {count, plural, one {# task} other {# tasks}}", { count: 2 }),
    text: expect.stringContaining(
      t('Your task "{title}", in the team {team}, is due on {day}.', {
        title: "Uno",
        team: "Test team",
        day,
      }),
    ),
    link: { label: t("Open the board") },
  });
  expect(JSON.stringify(mail)).not.toMatch(/Due tomorrow|Your task|Open the board/);
});
