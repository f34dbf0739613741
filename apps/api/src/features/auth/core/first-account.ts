import { createHmac } from "node:crypto";
import type { Config } from "#kit";

/** Stands in for an invite while there is no account to make one. Only who has `AUTH_SECRET` can work it out. */
export const firstAccountToken = (config: Config): string =>
  createHmac("sha256", config.AUTH_SECRET).update("first account").digest("base64url");
