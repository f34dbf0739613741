import { setTimeout as delay } from "node:timers/promises";
import { authContracts, limits } from "@repo/models";
import { z } from "zod";
import { AppError, type HttpContext, msg } from "#kit";
import { randomToken } from "../../../platform/access/tokens.ts";
import type { Auth } from "../core/auth.ts";
import { defineTickets } from "../core/tickets.ts";
import { type Person, toPerson } from "./person.ts";
import { named, type Provider, providerSeconds } from "./provider.ts";

// The client keeps a secret while the browser is away, and brings it back with the provider's answer. A cookie could
// not do that: across sites, the API's own pages and the web app's calls each have their own, and programs have none.

const visits = defineTickets(
  "provider-visit",
  limits.signInStepSeconds,
  z.object({
    provider: z.string(),
    visit: z.object({
      redirectUri: z.string(),
      state: z.string(),
      nonce: z.string(),
      codeVerifier: z.string(),
    }),
    inviteToken: z.string().optional(),
  }),
);

export const callbackPath = (providerId: string): string => `/api/auth/callback/${providerId}`;

export function findProvider({ providers }: Auth, id: string): Provider {
  const provider = providers.find((offered) => offered.id === id);
  if (!provider) throw new AppError("NOT_FOUND", "This server does not offer that provider.");
  return provider;
}

/** What went wrong is for the log: only whoever runs this server can mend it. */
async function ask<Answer>({ log }: Auth, provider: Provider, question: Promise<Answer>): Promise<Answer> {
  const timeout = delay(providerSeconds * 1000, undefined, { ref: false }).then(() => {
    throw new Error("It did not answer in time.");
  });
  return Promise.race([question, timeout]).catch((err: unknown) => {
    // OAuth's own word for it, such as invalid_client, or else the answer or the failure behind it.
    const { error: reason, cause } = Object(err);
    const { url, status, code } = Object(cause);
    log.warn(
      { err, provider: provider.id, reason: reason ?? code, url, status },
      "A sign-in provider failed",
    );
    throw new AppError(
      "UNAVAILABLE",
      msg("{provider} did not answer as it should. Try again, or use another way.", {
        provider: named(provider.name),
      }),
    );
  });
}

type Start = { provider: string; returnTo?: string; inviteToken?: string };

/** `userId` is who is linking, or null for a sign-in. */
export async function startVisit(
  auth: Auth,
  userId: string | null,
  { provider: id, returnTo = "", inviteToken }: Start,
): Promise<{ url: string; secret: string }> {
  const provider = findProvider(auth, id);
  const visit = {
    redirectUri: auth.config.API_URL + callbackPath(id),
    state: `${randomToken()}.${Buffer.from(returnTo).toString("base64url")}`,
    nonce: randomToken(),
    codeVerifier: randomToken(),
  };
  const url = await ask(auth, provider, provider.createUrl(visit));
  return { url: url.href, secret: await visits.issue(auth.db, { userId, provider: id, visit, inviteToken }) };
}

const { returnTo: ReturnTo } = authContracts.providers.routes.startProviderSignIn.body.shape;

/** Only passes the answer on, so that every failure is told by the client's own page. */
export function passAnswerOn({ config }: Auth, providerId: string, http: HttpContext): Response {
  const answer = new URL(http.req.url).searchParams;
  answer.set("provider", providerId);
  const [, encoded = ""] = answer.get("state")?.split(".") ?? [];
  const returnTo = ReturnTo.safeParse(Buffer.from(encoded, "base64url").toString()).data;

  http.header("cache-control", "no-store");
  // After the `#`, which a browser sends to no server.
  return http.redirect(returnTo ? `${returnTo}?${answer}` : `${config.WEB_URL}/from-provider#${answer}`);
}

export async function finishVisit(
  auth: Auth,
  userId: string | null,
  returned: { secret: string; answer: string },
): Promise<Person & { inviteToken?: string }> {
  const answer = new URLSearchParams(returned.answer.replace(/^[?#]/, ""));
  const ticket = await visits.take(auth.db, returned.secret);
  // Also by provider, or one of them could have another's code sent to itself.
  const isOurs =
    ticket?.userId === userId &&
    ticket.visit.state === answer.get("state") &&
    ticket.provider === answer.get("provider");
  if (!isOurs)
    throw new AppError("BAD_REQUEST", "That took too long, or was started somewhere else. Start again.");

  const provider = findProvider(auth, ticket.provider);
  const error = answer.get("error");
  if (error === "access_denied")
    throw new AppError(
      "FORBIDDEN",
      msg("It was cancelled or refused at {provider}.", { provider: named(provider.name) }),
    );
  const identity = error
    ? Promise.reject(new Error(error.slice(0, 100)))
    : provider.identify(ticket.visit, answer);
  const person = await ask(
    auth,
    provider,
    identity.then((found) => toPerson(provider, found)),
  );
  return { ...person, inviteToken: ticket.inviteToken };
}
