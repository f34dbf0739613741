import { type Api, createClient } from "@repo/client";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import { readEnv } from "../env.ts";
import { requestLocale } from "./language.ts";

/**
 * The typed client, for a server component. It has no session, so it can call the routes that are `isPublic`.
 *
 * @example const options = await (await serverApi()).getAuthOptions();
 */
export async function serverApi(): Promise<Api> {
  const request = await headers();
  // The service worker wants a copy of this page, in which the API's answer would grow old unseen.
  if (request.has("x-offline-copy")) notFound();

  const { API_URL, API_INTERNAL_URL } = readEnv();
  const locale = await requestLocale();
  // As the proxy in front wrote it, so that the API limits each visitor, and not this server for all of them.
  const visitor = API_INTERNAL_URL && request.get("x-forwarded-for");
  return createClient({
    url: API_INTERNAL_URL ?? API_URL,
    locale: () => locale,
    fetch(url, init) {
      const sent = new Headers(init.headers);
      if (visitor) sent.set("x-forwarded-for", visitor);
      return fetch(url, { ...init, headers: sent });
    },
  }).api;
}

/** The address at which the visitor reached this site. OpenGraph wants whole addresses. */
export async function siteUrl(): Promise<URL | null> {
  const request = await headers();
  return URL.parse(`${request.get("x-forwarded-proto")}://${request.get("x-forwarded-host")}`);
}
