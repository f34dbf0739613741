import { createClient } from "@repo/client";
import { expect } from "vitest";
import { serve } from "./serve.ts";

/** Runs `pnpm dev`, and has one demo account write to another. Returns the sign-in page. */
export async function deliverMessage(project: string): Promise<string> {
  await using cleanup = new AsyncDisposableStack();
  const { apiUrl: url, webUrl } = cleanup.use(await serve(project, "pnpm dev"));

  const guest = createClient({ url, timeoutMs: 60_000 }).api;
  const [sender, receiver] = await Promise.all(
    (await guest.getAuthOptions()).demoAccounts.slice(0, 2).map(async (account) => {
      const { token, user } = await guest.signIn(account);
      return { ...createClient({ url, token, timeoutMs: 60_000 }), user };
    }),
  );
  if (!sender || !receiver) throw new Error("The project has no demo accounts.");

  const received: string[] = [];
  receiver.socket.on("message.created", ({ messages }) =>
    received.push(...messages.map(({ content }) => content)),
  );
  cleanup.defer(() => receiver.socket.disconnect());
  await receiver.socket.connect();
  const room = await sender.api.openDirectRoom({ userId: receiver.user.id });
  await sender.api.createMessage({ id: room.id, clientId: "proof", content: "It works" });
  await expect.poll(() => received, { timeout: 60_000 }).toEqual(["It works"]);

  const page = await fetch(`${webUrl}/sign-in`);
  return await page.text();
}
