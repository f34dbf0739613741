import { randomUUID } from "node:crypto";
import { Agent, request } from "node:http";
import { stringify } from "node:querystring";
import { text } from "node:stream/consumers";
import { WebSocket } from "ws";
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
): Promise<void> {
  // As the real client sends them.
  const mutation = { mutationId: randomUUID(), mutationAttempt: 1, asUserId: owner.userId };
  const path = { create: "", update: `/${id}`, delete: `/${id}?${stringify(mutation)}` }[type];
  const body = { ...mutation, title: writeSentence(), ...(type === "create" && { id }) };
  const headers = { authorization: `Bearer ${owner.token}`, "content-type": "application/json" };

  return new Promise((resolve, reject) => {
    request(`${serverUrl}/api/v1/teams/${teamId}/board-tasks${path}`, {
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
export function listen(serverUrl: string, member: Team["owner"]): Promise<Listener> {
  const ws = new WebSocket(`${serverUrl.replace("http", "ws")}/socket.io/?EIO=4&transport=websocket`);
  const listener: Listener = { received: 0, [Symbol.dispose]: () => ws.terminate() };

  return new Promise((resolve, reject) => {
    ws.on("error", reject).on("message", (frame: Buffer) => {
      const start = frame.toString("latin1", 0, 32);
      if (start.startsWith('42["board-tasks.changed"')) listener.received += 1;
      else if (start === "2") ws.send("3");
      else if (start.startsWith("0")) ws.send(`40${JSON.stringify(member)}`);
      else if (start.startsWith("40")) resolve(listener);
      else if (start.startsWith("44")) reject(new Error(`A handshake was refused: ${frame}`));
    });
  });
}
