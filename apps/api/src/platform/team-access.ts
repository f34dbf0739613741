// Moved. This path stays, since released generators or docs used it.
export * from "./access/team-access.ts";
