// Moved. This path stays, since released generators or docs used it.
export * from "../core/request-context.ts";
