import { randomToken } from "../../../platform/access/tokens.ts";

/** By its start, people and secret scanners know what it is. */
export const newKeyToken = (): string => `apikey_${randomToken()}`;

export const isKeyToken = (token: string): boolean => token.startsWith("apikey_");
