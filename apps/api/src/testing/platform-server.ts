import { onTestFinished } from "vitest";
import type { Platform } from "../platform.ts";
import { createTestServer, type TestServer } from "./test-server.ts";

type Options = Omit<NonNullable<Parameters<typeof createTestServer>[0]>, "extra">;

/** A server on which `setUp` plays a feature, until the running test ends. It has what `setUp` returned. */
export async function startServerWith<Made extends object>(
  setUp: (platform: Platform) => Made,
  options: Options = {},
): Promise<TestServer & Made & { platform: Platform }> {
  const made = Promise.withResolvers<Made & { platform: Platform }>();

  function createHandlers(platform: Platform): object {
    made.resolve({ ...setUp(platform), platform });
    return {};
  }
  const server = await createTestServer({ ...options, extra: { createHandlers } });
  onTestFinished(() => server.close());
  return { ...server, ...(await made.promise) };
}

/** Another API on a test server's database. `replace` swaps parts of its platform, such as `sendMail`. */
export function startSecondNode(
  { databaseUrl }: TestServer,
  replace: Partial<Platform> = {},
): Promise<TestServer & { platform: Platform }> {
  const env = { DATABASE_URL: databaseUrl };
  return startServerWith((platform) => ({ platform: Object.assign(platform, replace) }), { env });
}
