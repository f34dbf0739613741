import { z } from "zod";
import type { Config } from "../../env.ts";
import type { SendNotice } from "./notices.ts";

const TwilioError = z.object({ code: z.number() });

/** Sends through Twilio's Messages resource. That is one request, which does not earn its large SDK. */
export function createSendSms(config: Config): SendNotice | undefined {
  const { TWILIO_ACCOUNT_SID: account, TWILIO_AUTH_TOKEN: token, TWILIO_FROM: from } = config;
  if (!account || !token || !from) return undefined;

  return async ({ to, text }) => {
    const response = await fetch(`${config.TWILIO_API_URL}/2010-04-01/Accounts/${account}/Messages.json`, {
      method: "POST",
      headers: { authorization: `Basic ${btoa(`${account}:${token}`)}` },
      body: new URLSearchParams({ To: to, From: from, Body: text }),
      signal: AbortSignal.timeout(10_000),
    });
    const body: unknown = await response.json().catch(() => undefined);
    // Only the code: Twilio's message repeats the phone number.
    const code = TwilioError.safeParse(body).data?.code;
    if (!response.ok) throw new Error(`Twilio answered ${response.status}, with error code ${code}`);
  };
}
