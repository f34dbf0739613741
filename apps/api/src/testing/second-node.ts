import type { Platform } from "../platform.ts";
import { createTestServer, type TestServer } from "./test-server.ts";

/** Another API on a test server's database, with its platform in reach. `replace` swaps parts of that, such as `sendMail`. */
export async function startSecondNode(
  { databaseUrl }: TestServer,
  replace: Partial<Platform> = {},
): Promise<TestServer & { platform: Platform }> {
  const started = Promise.withResolvers<Platform>();

  function createHandlers(platform: Platform): object {
    started.resolve(Object.assign(platform, replace));
    return {};
  }
  const node = await createTestServer({ env: { DATABASE_URL: databaseUrl }, extra: { createHandlers } });
  return { ...node, platform: await started.promise };
}
