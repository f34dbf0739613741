import { currentActivity } from "../core/activity.ts";
import { hideLiterals } from "../core/hide-values.ts";
import type { Logger } from "../core/logger.ts";
import type { SpanEnding } from "../core/tracer.ts";
import type { LockWaits } from "./lock-waits.ts";

/** Is told of each statement that one connection sends. */
export type WatchStatement = (text: string, sentAt: number, result: Promise<unknown>) => void;

type Parts = { log: Logger; slowMs: number; lockWaits: LockWaits };

const maxTextLength = 2000;

const toShown = (text: string): string =>
  hideLiterals(text).replace(/\s+/g, " ").trim().slice(0, maxTextLength);

function toSpanEnding(text: string, errorType: string | undefined): SpanEnding {
  const shown = toShown(text);
  const verb = shown.match(/\w+/)?.[0].toUpperCase();
  const table = shown.match(/\b(?:from|into|update) "?([\w.]+)/i)?.[1];
  const attributes = { "db.system.name": "postgresql", "db.query.text": shown };
  return { name: [verb, table].join(" ").trim(), attributes, errorType };
}

/** Adds a connection's statements to the activity that sent them, and logs the slow ones. */
export function watchStatements({ log, slowMs, lockWaits }: Parts): WatchStatement {
  let freeSince = 0;

  return (text, sentAt, result) => {
    const activity = currentActivity();
    const statement = lockWaits.add(text, sentAt);

    function record(errorType?: string): void {
      // Statements that travel together still run one after another.
      const startedAt = Math.max(sentAt, freeSince);
      freeSince = performance.now();
      const ms = freeSince - startedAt;
      const waitedForLock = lockWaits.remove(statement);

      if (activity) {
        activity.endWait(freeSince);
        activity.queries += 1;
        if (waitedForLock) activity.lockMs += ms;
        activity.span?.addStatement(startedAt, toSpanEnding(text, errorType));
      }
      if (ms < slowMs) return;
      log.warn(
        { ...activity?.ids, ms: Math.round(ms), waitedForLock, query: toShown(text) },
        "A slow statement",
      );
    }

    activity?.startWait(sentAt);
    result.then(
      () => record(),
      (error: unknown) => record(String(Object(error).code ?? "failed")),
    );
  };
}
