import { WebSocket } from "ws";

/**
 * Speaks socket.io's handshake and pings by hand, to leave the cores to the server. Events and replies go to
 * `onFrame` unparsed.
 */
export function openRawSocket(
  serverUrl: string,
  auth: object,
  onFrame: (frame: Buffer) => void,
): Promise<WebSocket> {
  const url = `${serverUrl.replace("http", "ws")}/socket.io/?EIO=4&transport=websocket`;
  const ws = new WebSocket(url, { perMessageDeflate: false, skipUTF8Validation: true });

  return new Promise((resolve, reject) => {
    ws.on("error", reject).on("close", () => reject(new Error("The server closed a socket.")));
    ws.on("message", (frame: Buffer) => {
      const type = frame.toString("latin1", 0, 2);
      if (type === "42" || type === "43") onFrame(frame);
      else if (type === "2") ws.send("3");
      else if (type === "0{") ws.send(`40${JSON.stringify(auth)}`);
      else if (type === "40") resolve(ws);
      else if (type === "44") {
        reject(new Error(`A handshake was refused: ${frame}`));
        ws.terminate();
      }
    });
  });
}

export const startsWith = (frame: Buffer, prefix: string): boolean =>
  frame.toString("latin1", 0, prefix.length) === prefix;
