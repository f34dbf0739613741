import { once } from "node:events";
import { request as requestHttp } from "node:http";
import { request as requestHttps } from "node:https";
import { integrationLimits, type WebhookDelivery } from "@repo/models";
import { findUrlProblem, lookUpPublic, PrivateAddress, type Resolve, resolveInDns } from "./addresses.ts";

export type Answer = Pick<WebhookDelivery, "status" | "failure">;

type Options = {
  headers: Record<string, string>;
  body: string;
  allowsPrivate: boolean;
  signal?: AbortSignal;
  timeoutMs?: number;
  resolve?: Resolve;
};

/** Sends one request. It follows no redirect, and reads nothing of the answer but its status. */
export async function post(address: string, options: Options): Promise<Answer> {
  const { headers, body, allowsPrivate, resolve = resolveInDns } = options;
  const url = new URL(address);
  if (!allowsPrivate && findUrlProblem(url)) return { status: null, failure: "private-address" };

  const tooSlow = AbortSignal.timeout(options.timeoutMs ?? integrationLimits.deliverySeconds * 1000);
  const signal = AbortSignal.any(options.signal ? [tooSlow, options.signal] : [tooSlow]);
  // `autoSelectFamily` has the look-up answer with a list.
  const guard = allowsPrivate ? {} : { lookup: lookUpPublic(resolve), autoSelectFamily: true };

  try {
    const send = url.protocol === "https:" ? requestHttps : requestHttp;
    const request = send(url, { method: "POST", headers, agent: false, signal, ...guard });
    // Also for an error after the answer, which would otherwise end the process.
    request.on("error", () => {}).end(body);
    const [{ statusCode: status }] = await once(request, "response", { signal });
    request.destroy();
    return { status, failure: status >= 200 && status < 300 ? null : "status" };
  } catch (error) {
    return { status: null, failure: tooSlow.aborted ? "timeout" : describe(error) };
  }
}

function describe(error: unknown): Answer["failure"] {
  if (error instanceof PrivateAddress) return "private-address";
  return /CERT|SIGNATURE|ISSUER/.test(String(Object(error).code)) ? "certificate" : "connection";
}
