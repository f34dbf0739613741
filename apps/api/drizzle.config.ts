import { defineConfig } from "drizzle-kit";
import pg from "pg";
import { connectionOptions } from "./src/db/connection-options.ts";

// For db:studio, in parts, because a URL cannot hold DATABASE_CA. pg fills in what the URL leaves out.
const { DATABASE_URL = "postgres://localhost/none", DATABASE_CA } = process.env;
const {
  host,
  port,
  user,
  password,
  database = "",
  ssl,
} = new pg.Client(connectionOptions({ DATABASE_URL, DATABASE_CA }));

export default defineConfig({
  dialect: "postgresql",
  schema: ["./src/features/*/tables.ts", "./src/collections/tables.ts"],
  out: "./migrations",
  casing: "snake_case",
  dbCredentials: { host, port, user, password: password || undefined, database, ssl },
});
