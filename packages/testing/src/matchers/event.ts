import { setTimeout as delay } from "node:timers/promises";
import type { MatcherState } from "vitest";
import { type Recording, recordingOf } from "../record-events.ts";
import { contains, show, type Verdict, verdict } from "./verdict.ts";

// Below vitest's own 5 seconds, so that a failure is reported with what did arrive.
const defaultTimeoutMs = 4000;
const pollMs = 5;

/**
 * Waits for an event, or finds it among those recorded, and uses it up: expecting it twice needs two.
 * With `.not` it waits for one round trip to the server, and for no time at all.
 */
export async function toReceiveEvent(
  this: MatcherState,
  socket: unknown,
  name: string,
  partial?: object,
  { timeoutMs = defaultTimeoutMs }: { timeoutMs?: number } = {},
): Promise<Verdict> {
  const recording = recordingOf(socket);
  if (!recording)
    throw new TypeError("toReceiveEvent needs a recorded socket. Call recordEvents(socket) first.");

  const find = (): number =>
    recording.events.findIndex((event) => event.name === name && contains(this, event.payload, partial));
  const expectation = `the event ${name}${partial ? ` with ${show(partial)}` : ""}`;

  if (this.isNot) {
    await recording.flush();
    // A malformed event never reaches the recording, and must not pass for an absent one.
    const hasArrived = find() >= 0 || recording.breaches.some((error) => error.message.includes(` ${name} `));
    return verdict(hasArrived, expectation, () => describe(recording));
  }

  const deadline = AbortSignal.timeout(timeoutMs);
  while (find() < 0 && !deadline.aborted) await delay(pollMs);
  const index = find();
  if (index >= 0) recording.events.splice(index, 1);
  return verdict(index >= 0, `${expectation} within ${timeoutMs} ms`, () => describe(recording));
}

function describe({ events, breaches }: Recording): string {
  const lines = [
    ...events.map(({ name, payload }) => `${name} ${show(payload)}`),
    ...breaches.map((error) => `(dropped) ${error.message}`),
  ];
  return lines.length > 0 ? `Received:\n${lines.join("\n")}` : "Received no events.";
}
