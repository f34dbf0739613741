import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { inBoth, offersBoth, openSocket, request, startServer } from "#kit/testing";
import { groupRoom } from "../scenes.testing.ts";

test.runIf(offersBoth)("sends that share a batch are each refused in their own language", async () => {
  const server = await startServer({ METRICS_TOKEN: "a-token-for-the-metrics" });
  const { owner, id } = await groupRoom(server);
  const words = inBoth("Reply only to a message of this room");
  const sockets = {
    en: await openSocket(server, { auth: { token: owner.token, locale: "en" } }),
    es: await openSocket(server, { auth: { token: owner.token, locale: "es" } }),
  };
  const locales = Array.from({ length: 60 }, (_, index) => (index % 2 ? "es" : "en"));

  const replies = await Promise.all(
    locales.map((locale) =>
      sockets[locale].emitWithAck("message.create", {
        chatRoomId: id,
        clientId: randomUUID(),
        content: "Hello",
        replyToId: randomUUID(),
      }),
    ),
  );

  expect(replies.map(({ error }) => error)).toMatchObject(
    locales.map((locale) => ({ message: words[locale], fields: { replyToId: [words[locale]] } })),
  );
  const metrics = await (await request(server, "GET /metrics", { token: "a-token-for-the-metrics" })).text();
  expect(Number(metrics.match(/^chat_batch_size_count\S* (\d+)/m)[1])).toBeLessThan(locales.length);
});
