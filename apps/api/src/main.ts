import { createServer } from "./create-server.ts";
import { readConfig } from "./env.ts";

try {
  const config = readConfig();
  const logStream =
    config.NODE_ENV === "development"
      ? (await import("pino-pretty")).build({ ignore: "pid,hostname", singleLine: true, sync: true })
      : undefined;
  const server = await createServer(config, { logStream });

  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => server.close().then(() => process.exit(0)));
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
