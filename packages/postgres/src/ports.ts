import { randomInt } from "node:crypto";
import { once } from "node:events";
import { connect, createServer } from "node:net";

// Below the range that systems use for outgoing connections, one of which could take the port before its
// server does, or while that restarts.
const PORTS = { from: 10_000, to: 32_000 };

const handedOut = new Set<number>();

/** Never the same one twice, since the first caller may not be listening yet. */
export async function findFreePort(): Promise<number> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(PORTS.from, PORTS.to);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    if (await isFree(port)) return port;
  }
  throw new Error("Found no free port. Does a firewall or a sandbox forbid listening?");
}

export async function isFree(port: number): Promise<boolean> {
  // macOS and Windows let a program listen on all addresses while another answers on localhost.
  if (await isListening(port, "localhost")) return false;
  const server = createServer().listen(port);
  try {
    await once(server, "listening");
    await once(server.close(), "close");
    return true;
  } catch {
    return false;
  }
}

export async function isListening(port: number, host = "127.0.0.1"): Promise<boolean> {
  const socket = connect(port, host);
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
