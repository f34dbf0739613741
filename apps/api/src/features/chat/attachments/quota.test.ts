import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { startServer } from "#kit/testing";
import { groupRoom, send } from "../scenes.testing.ts";

const upload = ({ api }, kb) => api.uploadAttachment({ file: new File([Buffer.alloc(kb * 1024)], "a.bin") });

test("files from before the quota count, and one that is deleted or never sent makes room", async () => {
  const before = await startServer();
  const { owner, member, id: chatRoomId } = await groupRoom(before);
  const message = await send(owner, chatRoomId, "A file", [(await upload(owner, 600)).id]);
  const server = await startServer({ DATABASE_URL: before.databaseUrl, UPLOAD_QUOTA_MB: "1" });
  const [ada, ben] = [server.client(owner.token), server.client(member.token)];

  await expect(upload(ada, 450)).rejects.toBeApiError("PAYLOAD_TOO_LARGE");
  const results = await Promise.allSettled([1, 2, 3, 4].map(() => upload(ben, 400)));
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(2);

  const announced = request(`${server.url}/api/v1/attachments`, {
    method: "POST",
    headers: {
      authorization: `Bearer ${owner.token}`,
      "content-length": 900_000,
      "content-type": "multipart/form-data; boundary=edge",
    },
  });
  announced.on("error", () => {}).flushHeaders();
  expect((await once(announced, "response"))[0].statusCode).toBe(413);
  announced.destroy();

  await owner.api.deleteMessage({ id: message.id });
  await upload(ada, 1024);
  await server.db.query("update attachments set keep_until = now()");
  const { id } = await upload(ben, 1024);
  await server.runSchedule("remove-unused-attachments");
  expect((await server.db.query("select id from attachments")).rows).toEqual([{ id }]);
});

test("a file that waited for one user is not stored as another's", async () => {
  const server = await startServer();
  const [ada, ben] = await Promise.all([server.addUser(), server.addUser()]);
  const input = { file: new File(["Notes"], "notes.txt"), asUserId: ada.id };

  await expect(ben.api.uploadAttachment(input)).rejects.toBeApiError("UNAUTHORIZED");
  await ada.api.uploadAttachment(input);
});
