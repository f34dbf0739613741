import { randomUUID } from "node:crypto";
import { limits, noSuchRoute, roleName, roleTo, tooLong } from "@repo/models";
import { defaultLocale, languages, msg } from "@repo/models/language";
import { sql } from "drizzle-orm";
import { afterAll, describe, expect, test } from "vitest";
import { AppError, invalidField } from "../core/app-error.ts";
import { translatorFor } from "../core/language.ts";
import { inBoth, offersBoth } from "../testing/languages.ts";
import { startServerWith } from "../testing/platform-server.ts";
import { createTestServer } from "../testing/test-server.ts";
import { openSocket, request } from "../testing/wire.ts";

const server = await createTestServer();
afterAll(() => server.close());

const spanish = { "accept-language": "es" };
const noSuchEvent = "There is no such event. See /docs.";
const alternating = Array.from({ length: 60 }, (_, index) => (index % 2 ? "es" : "en"));

const bodyOf = async (...call) => (await request(...call)).json();
const refusalOf = async (socket) => (await socket.emitWithAck("nothing", {})).error;

/** A server whose route `/fail` fails as `fail` does. */
const serveFailure = (fail, env?) =>
  startServerWith((platform) => ({ route: platform.plainRoutes.get("/fail", () => fail(platform)) }), {
    env,
  });

test.for([undefined, "", "*", "tlh", ";;q=,", "es;q=0"])(
  "an error is in the default language if Accept-Language is %j",
  async (header) => {
    const headers = header === undefined ? {} : { "accept-language": header };
    const response = await request(server, "GET /api/v1/users/me", { headers });

    expect(response).toHaveHeader("content-language", defaultLocale);
    expect(await response.json()).toEqual({
      code: "UNAUTHORIZED",
      message: translatorFor(defaultLocale)("Sign in first."),
      requestId: expect.any(String),
    });
  },
);

test("a browser may ask for a language and for translations", async () => {
  const asked = "accept-language,prefer";
  const headers = { origin: "http://localhost:3000", "access-control-request-headers": asked };
  const response = await request(server, "OPTIONS /api/v1/users/me", { headers });

  expect(response).toHaveHeader("access-control-allow-headers", asked);
});

test("a plain message that no catalog has stays as it is, braces and all", async () => {
  const message = "Send {a, plural} as '{b}', not #{";
  const failing = await serveFailure(() => Promise.reject(invalidField("shape", message)));

  for (const locale of Object.keys(languages)) {
    const body = await bodyOf(failing, "GET /fail", { headers: { "accept-language": locale } });
    expect(body).toMatchObject({ message, fields: { shape: [message] } });
  }
});

describe.skipIf(!offersBoth)("over HTTP", () => {
  test.for([
    ["es", "es"],
    ["ES-mx", "es"],
    ["tlh, es;q=0.8, en;q=0.5", "es"],
    ["en;q=0.4, es;q=0.9", "es"],
    ["es;q=0.4, en-GB", "en"],
  ])("Accept-Language %j gets %s, and the same code", async ([header, locale]) => {
    const response = await request(server, "GET /api/v1/users/me", {
      headers: { "accept-language": header },
    });

    expect(response).toHaveHeader("content-language", locale);
    expect(response).toHaveHeader("vary", "Accept-Language, Prefer, Origin");
    expect(await response.json()).toMatchObject({
      code: "UNAUTHORIZED",
      message: inBoth("Sign in first.")[locale],
    });
  });

  test("the words of a schema are translated, with their values, in the fields and the message", async () => {
    const { token } = await server.addUser();
    const body = { name: "a".repeat(limits.name + 1), status: 7 };
    const name = inBoth(
      msg("Must be at most {max, plural, one {# character} other {# characters}}", { max: limits.name }),
    );
    const status = inBoth("Must be text");

    expect(name.en).toBe(tooLong(limits.name));
    expect(await bodyOf(server, "PATCH /api/v1/users/me", { token, body, headers: spanish })).toMatchObject({
      code: "VALIDATION_FAILED",
      message: `name: ${name.es}; status: ${status.es}`,
      fields: { name: [name.es], status: [status.es] },
    });
  });

  test("a role is translated inside its sentence", async () => {
    const { id, viewer } = await server.addTeam();
    const call = { token: viewer.token, body: { name: "Mine" }, headers: spanish };
    const { es } = inBoth(
      msg("This needs the role {neededRole}, and yours in this team is {role}.", {
        neededRole: (t) => t(roleName(roleTo.manage)),
        role: (t) => t(roleName(roleTo.read)),
      }),
    );

    expect(await bodyOf(server, `PATCH /api/v1/teams/${id}`, call)).toMatchObject({ message: es });
  });

  test("so are an unknown route, which says what is missing, and a wrong method", async () => {
    expect(await bodyOf(server, "GET /nothing", { headers: spanish })).toMatchObject({
      code: "NOT_FOUND",
      message: inBoth(noSuchRoute).es,
      missing: "route",
    });

    const response = await request(server, "DELETE /healthz", { headers: spanish });
    const methods = (t) => t.list(response.headers.get("allow").split(", "), "disjunction");
    expect(await response.json()).toMatchObject({
      code: "METHOD_NOT_ALLOWED",
      message: inBoth(msg("Use {methods} here.", { methods })).es,
    });
  });

  test.for([
    ["INTERNAL", "Something went wrong on our side.", "select 1 / 0"],
    ["UNAVAILABLE", "The service is unavailable. Try again.", "do $$ begin raise lock_not_available; end $$"],
    [
      "NOT_FOUND",
      "Something that this refers to no longer exists.",
      "do $$ begin raise foreign_key_violation; end $$",
    ],
  ])("so is a failure of the database that becomes %s", async ([code, message, query]) => {
    const failing = await serveFailure(({ db }) => db.execute(sql.raw(query)).then(), {
      LOG_LEVEL: "silent",
    });

    expect(await bodyOf(failing, "GET /fail", { headers: spanish })).toMatchObject({
      code,
      message: inBoth(message).es,
    });
  });

  test("so is a limit, with what it counts and the wait", async () => {
    const rate = { count: 1, seconds: 3600, burst: 1 };
    const failing = await serveFailure(({ createLimit }) => createLimit("uploads", rate)("ada", 2), {
      RATE_LIMITS: "on",
    });
    const words = inBoth(
      msg("Too many {actions}. Try again in {minutes, plural, one {# minute} other {# minutes}}.", {
        actions: (t) => t("uploads"),
        minutes: 60,
      }),
    );

    expect(words.en).toBe("Too many uploads. Try again in 60 minutes.");
    expect(words.es).toContain(inBoth("uploads").es);
    expect(await bodyOf(failing, "GET /fail", { headers: spanish })).toMatchObject({
      message: words.es,
      retryAfter: 3600,
    });
  });

  test("the account's language has no say", async () => {
    const { api, token } = await server.addUser();
    const words = inBoth("There is no such team, or you are not in it.");
    const ask = async (headers) =>
      (await bodyOf(server, `GET /api/v1/teams/${randomUUID()}/members`, { token, headers })).message;

    await api.updateMe({ locale: "es" });
    expect([await ask({ "accept-language": "en" }), await ask({})]).toEqual([words.en, words[defaultLocale]]);
    await api.updateMe({ locale: "en" });
    expect(await ask(spanish)).toBe(words.es);
  });

  test("requests that wait together, and fail with one error, each get their own language", async () => {
    const allArrived = Promise.withResolvers();
    let arrived = 0;
    const failing = await serveFailure(() => {
      if (++arrived === alternating.length) allArrived.reject(new AppError("UNAUTHORIZED", "Sign in first."));
      return allArrived.promise;
    });
    const bodies = await Promise.all(
      alternating.map((locale) => bodyOf(failing, "GET /fail", { headers: { "accept-language": locale } })),
    );

    expect(bodies.map(({ message }) => message)).toEqual(
      alternating.map((locale) => inBoth("Sign in first.")[locale]),
    );
  });

  test("only Prefer: translations adds the words in every language", async () => {
    const { token } = await server.addUser();
    const ask = (prefer) =>
      bodyOf(server, "PATCH /api/v1/users/me", {
        token,
        body: { name: "" },
        headers: { ...spanish, ...(prefer && { prefer }) },
      });
    const { en, es } = inBoth("Must not be empty");
    const wording = (words) => ({ message: `name: ${words}`, fields: { name: [words] } });

    for (const prefer of ["translations", "wait=5, Translations"]) {
      const body = await ask(prefer);
      expect(body).toMatchObject({ ...wording(es), translations: { en: wording(en), es: wording(es) } });
      expect(Object.keys(body.translations)).toEqual(Object.keys(languages));
    }
    for (const prefer of [undefined, "no-translations", "return=translations"])
      expect(await ask(prefer)).not.toHaveProperty("translations");
  });
});

describe.skipIf(!offersBoth)("over a socket", () => {
  test("auth.locale comes before Accept-Language, and adds translations", async () => {
    const { token } = await server.addUser();
    const { en, es } = inBoth(noSuchEvent);
    const ask = async (locale) =>
      refusalOf(await openSocket(server, { auth: { token, locale }, extraHeaders: spanish }));
    const translations = { en: { message: en }, es: { message: es } };

    expect(await ask("en-GB")).toMatchObject({ code: "NOT_FOUND", message: en, translations });
    for (const unknown of ["tlh", "", "__proto__", "x".repeat(10_000)])
      expect(await ask(unknown)).toMatchObject({ message: es, translations });
    for (const junk of [undefined, null, 7, ["en"], { trim: 1 }])
      expect(await ask(junk)).toEqual({ code: "NOT_FOUND", message: es, requestId: expect.any(String) });
  });

  test("a refused handshake is translated too", async () => {
    const { en, es } = inBoth(
      msg("Sign in first, and connect with {option}.", { option: "auth: { token }" }),
    );

    await expect(openSocket(server, { auth: { locale: "es" } })).rejects.toMatchObject({
      message: es,
      data: { code: "UNAUTHORIZED", message: es, translations: { en: { message: en } } },
    });
  });

  test("one user's sockets each keep their language, however their events interleave", async () => {
    const { token } = await server.addUser();
    const sockets = {
      en: await openSocket(server, { auth: { token, locale: "en" } }),
      es: await openSocket(server, { auth: { token, locale: "es" } }),
    };
    const refusals = await Promise.all(alternating.map((locale) => refusalOf(sockets[locale])));

    expect(refusals.map(({ message }) => message)).toEqual(
      alternating.map((locale) => inBoth(noSuchEvent)[locale]),
    );
  });
});
