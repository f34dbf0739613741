// `pnpm operator`, or `node dist/operator.js` in the API's image. It works on the database, beside any running API.
import { describeError } from "./core/logger.ts";
import { readConfig } from "./env.ts";
import { parseCommand } from "./features/operator/commands.ts";
import { createPlatform } from "./platform.ts";

/** Names and errors come from users, and must not give the terminal orders or forge a line. */
const toPrintable = (line: string): string => line.replace(/\p{Cc}/gu, " ");

try {
  const run = parseCommand(process.argv.slice(2));
  // It is no node of the API. Those notice within seconds that a session has ended, and close its sockets.
  const config = readConfig({ ...process.env, REDIS_URL: "", OTEL_EXPORTER_OTLP_ENDPOINT: "" });
  const platform = await createPlatform(config, { pausesSchedules: true, logStream: process.stderr });
  const lines = await Promise.try(run, platform).finally(platform.lifecycle.stop);
  console.log(lines.map(toPrintable).join("\n"));
} catch (error) {
  const { message, code } = describeError(error);
  console.error(message || code);
  // Postgres's codes for a missing table and column.
  if (code === "42P01" || code === "42703")
    console.error("Start the API first, which migrates the database.");
  process.exitCode = 1;
}
