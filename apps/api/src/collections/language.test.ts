import { randomUUID } from "node:crypto";
import { msg } from "@repo/models/language";
import { describe, expect, test } from "vitest";
import { AppError, invalidField } from "../core/app-error.ts";
import { inBoth, offersBoth } from "../testing/languages.ts";
import { shareSampleServer } from "../testing/share-sample-server.ts";
import { request } from "../testing/wire.ts";

const server = await shareSampleServer();

const card = (title) => ({ collection: "sample-cards", type: "create", values: { title } });
const firstAttempt = () => ({ mutationId: randomUUID(), mutationAttempt: 1 });

// It has a value, so its English alone could not be looked up.
const reason = msg("Another {item} has that already.", { item: "card" });

function refuseTaken(error = invalidField("title", reason)) {
  server.rules.beforeWrite = ({ after }) => {
    if (after.title === "Taken") throw error;
  };
}

async function arrange() {
  const { id: teamId, admin } = await server.addTeam();
  async function post(path, body, locale, prefer = "") {
    const headers = { "accept-language": locale, prefer };
    return (
      await request(server, `POST /api/v1/teams/${teamId}/${path}`, { token: admin.token, body, headers })
    ).json();
  }
  return { teamId, api: admin.api, post };
}

describe.skipIf(!offersBoth)("a refusal in the request's language", () => {
  test("says which change of a batch it is about", async () => {
    const { post } = await arrange();
    const { es } = inBoth(reason);
    refuseTaken();

    expect(await post("collection-changes", { changes: [card("Free"), card("Taken")] }, "es")).toMatchObject({
      code: "VALIDATION_FAILED",
      message: es,
      fields: { title: [es] },
      change: 1,
    });
  });

  test("may be one outcome among several, with translations if they were asked for", async () => {
    const { post } = await arrange();
    const { en, es } = inBoth(reason);
    const body = { mutations: ["Free", "Taken"].map((title) => ({ changes: [card(title)] })) };
    refuseTaken();

    const { outcomes } = await post("collection-mutations", body, "es");
    expect(outcomes).toMatchObject([
      { refusal: null },
      { refusal: { message: es, fields: { title: [es] } } },
    ]);
    expect(outcomes[1].refusal).not.toHaveProperty("translations");

    const asked = await post("collection-mutations", body, "es", "translations");
    expect(asked.outcomes[1].refusal.translations.en).toEqual({ message: en, fields: { title: [en] } });
  });

  test("keeps its words when a rule's own write is what failed", async () => {
    const { post, teamId } = await arrange();
    server.rules.afterWrite = ({ tx }) => server.inside().orders.create(teamId, { title: "" }, { tx });
    const problem = inBoth("Must not be empty").es;
    const notSaved = inBoth(msg("The {item} could not be saved.", { item: "sample order" })).es;

    expect(await post("sample-cards", { title: "Card" }, "es")).toMatchObject({
      message: `${notSaved} title: ${problem}`,
      fields: { title: [problem] },
    });
  });
});

describe.skipIf(!offersBoth)("a stored refusal", () => {
  test.for([
    ["es", "en"],
    ["en", "es"],
  ])("that was given in %s is repeated in %s", async ([first, second]) => {
    const { post } = await arrange();
    const words = inBoth(reason);
    const wording = (locale) => ({ message: words[locale], fields: { title: [words[locale]] } });
    const body = { ...firstAttempt(), changes: [card("Free"), card("Taken")] };
    refuseTaken();
    expect(await post("collection-changes", body, first)).toMatchObject(wording(first));
    server.rules.beforeWrite = undefined;

    const repeated = await post("collection-changes", body, second);
    expect(repeated).toMatchObject({ ...wording(second), change: 1 });
    expect(repeated).not.toHaveProperty("translations");
    const { outcomes } = await post("collection-mutations", { mutations: [body] }, second, "translations");
    expect(outcomes[0].refusal).toMatchObject({
      ...wording(second),
      translations: { en: wording("en"), es: wording("es") },
    });
  });

  test("that has only its English is looked up by that", async () => {
    const { post, teamId } = await arrange();
    const { en, es } = inBoth("Must not be empty");
    const body = { ...firstAttempt(), title: "Taken" };
    refuseTaken(invalidField("title", en));
    await post("sample-cards", body, "en");
    server.rules.beforeWrite = undefined;

    for (const details of ["details - 'translations'", "null"]) {
      await server.db.query(`update collection_refusals set details = ${details} where scope_id = $1`, [
        teamId,
      ]);
      expect(await post("sample-cards", body, "es")).toMatchObject({ message: es, fields: { title: [es] } });
    }
  });

  test("of a conflict is translated, and holds none of the row's values", async () => {
    const { post, teamId, api } = await arrange();
    const { id } = await api.createSampleTicket({ teamId, title: "Secret" });
    const change = {
      collection: "sample-tickets",
      type: "update",
      id,
      values: { title: "Mine" },
      expected: { title: "Old" },
    };
    const body = { ...firstAttempt(), changes: [change] };
    await post("collection-changes", body, "en", "translations");

    expect(await post("collection-changes", body, "es")).toMatchObject({
      message: inBoth(msg("Someone else has changed this {item} meanwhile.", { item: "sample ticket" })).es,
      fields: { title: [inBoth("Someone else has changed this meanwhile").es] },
      conflict: { title: "Secret" },
    });
    const { rows } = await server.db.query("select * from collection_refusals where scope_id = $1", [teamId]);
    expect(rows).toHaveLength(1);
    expect(JSON.stringify(rows)).not.toContain("Secret");
  });
});

test("a refusal that quotes half a character is still stored", async () => {
  const { post } = await arrange();
  const body = { ...firstAttempt(), title: "Taken" };
  refuseTaken(new AppError("CONFLICT", `Not ${"🙂".slice(0, 1)}`));
  expect(await post("sample-cards", body, "en")).toMatchObject({ code: "CONFLICT" });

  server.rules.beforeWrite = undefined;
  expect(await post("sample-cards", body, "en")).toMatchObject({ code: "CONFLICT" });
});
