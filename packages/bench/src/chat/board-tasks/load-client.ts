import { randomUUID } from "node:crypto";
import { Agent, request } from "node:http";
import { stringify } from "node:querystring";
import { text } from "node:stream/consumers";
import { openRawSocket, startsWith } from "../raw-socket.ts";
import { writeSentence } from "../sentences.ts";
import type { Team } from "./teams.ts";

// Neither of these parses more than it must, to leave the cores to the server.

export type ChangeType = "create" | "update" | "delete";

const methods = { create: "POST", update: "PATCH", delete: "DELETE" };

const agent = new Agent({ keepAlive: true, maxFreeSockets: 1000, timeout: 2000 });

/** Makes one change as the team's owner, and rejects if it is refused. */
export function sendChange(
  serverUrl: string,
  { teamId, owner }: Team,
  type: ChangeType,
  id: string,
  { collection = "board-tasks", created = {} } = {},
): Promise<void> {
  // As the real client sends them.
  const mutation = { mutationId: randomUUID(), mutationAttempt: 1, asUserId: owner.userId };
  const path = { create: "", update: `/${id}`, delete: `/${id}?${stringify(mutation)}` }[type];
  const body = { ...mutation, title: writeSentence(), ...(type === "create" && { id, ...created }) };
  const headers = { authorization: `Bearer ${owner.token}`, "content-type": "application/json" };

  return new Promise((resolve, reject) => {
    request(`${serverUrl}/api/v1/teams/${teamId}/${collection}${path}`, {
      method: methods[type],
      headers,
      agent,
    })
      .on("error", reject)
      .on("response", async (response) => {
        if (response.statusCode === 200) response.resume().on("end", resolve);
        else reject(new Error(`A change was refused: ${await text(response)}`));
      })
      .end(type === "delete" ? undefined : JSON.stringify(body));
  });
}

export type Listener = Disposable & { received: number };

/** A socket that counts the board's events. */
export async function listen(serverUrl: string, member: Team["owner"]): Promise<Listener> {
  const listener: Listener = { received: 0, [Symbol.dispose]: () => ws.terminate() };
  const ws = await openRawSocket(serverUrl, member, (frame) => {
    if (startsWith(frame, '42["board-tasks.changed"')) listener.received += 1;
  });
  return listener;
}
