// Moved. This path stays for code of release 2 or before.
export * from "./access/rate-limits.ts";
