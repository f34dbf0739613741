export { createDatabase, dropDatabase } from "./databases.ts";
export { findFreePort, isFree, isListening } from "./ports.ts";
export { type Postgres, type PostgresOptions, startPostgres } from "./start-postgres.ts";
