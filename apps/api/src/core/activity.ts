import { AsyncLocalStorage } from "node:async_hooks";
import { isId } from "./hide-values.ts";
import type { Span, SpanEnding } from "./tracer.ts";

/** What ties the lines of one activity together in the log. */
type Ids = { requestId: string } | { jobId: string };

type Summary = Partial<Record<"userId" | "teamId" | "traceId", string>> &
  Record<"ms" | "queries" | "dbMs" | "lockMs" | "poolMs", number>;

const running = new AsyncLocalStorage<Activity | undefined>();

const round = (ms: number): number => Math.round(ms * 10) / 10;

const toAttributes = (ids: Ids, summary: Summary): SpanEnding["attributes"] => ({
  "app.log_id": "requestId" in ids ? ids.requestId : ids.jobId,
  "user.id": summary.userId,
  "app.team_id": summary.teamId,
  "app.lock_ms": summary.lockMs,
  "app.pool_ms": summary.poolMs,
});

/** One request, socket event or try of a job: whom it is for, and where its time goes. */
export class Activity {
  readonly ids: Ids;
  /** Only while tracing is on. */
  readonly span: Span | undefined;
  userId: string | undefined;
  teamId: string | undefined;
  /** Never logged. It is kept so that an error which quotes it can be cleaned. */
  input: unknown;
  queries = 0;
  lockMs = 0;
  poolMs = 0;
  hasEnded = false;

  readonly #startedAt = performance.now();
  #dbMs = 0;
  #openWaits = 0;
  #waitingSince = 0;

  constructor(ids: Ids, span?: Span) {
    this.ids = ids;
    this.span = span;
  }

  /** Makes this the current activity for `work` and for everything that it starts. */
  run<Result>(work: () => Result): Result {
    return running.run(this, work);
  }

  /** Time in which several waits for the database overlap counts once. */
  startWait(now: number): void {
    if (this.#openWaits++ === 0) this.#waitingSince = now;
  }

  endWait(now: number): void {
    if (--this.#openWaits === 0) this.#dbMs += now - this.#waitingSince;
  }

  /** Ends its span, and gives the fields of its line in the log. */
  end(ending: SpanEnding): Summary {
    this.hasEnded = true;
    const now = performance.now();
    const dbMs = this.#dbMs + (this.#openWaits > 0 ? now - this.#waitingSince : 0);
    const summary = {
      ms: Math.round(now - this.#startedAt),
      userId: this.userId,
      teamId: this.teamId,
      queries: this.queries,
      dbMs: round(dbMs),
      lockMs: round(Math.min(this.lockMs, dbMs)),
      poolMs: round(Math.min(this.poolMs, dbMs)),
      traceId: this.span?.traceId,
    };
    this.span?.end({ ...ending, attributes: { ...ending.attributes, ...toAttributes(this.ids, summary) } });
    return summary;
  }
}

/** Work that outlives the activity which started it, such as a queue's loop, belongs to none. */
export function currentActivity(): Activity | undefined {
  const activity = running.getStore();
  return activity?.hasEnded ? undefined : activity;
}

/** Also after the activity has ended, since what it left running may yet fail. */
export const currentInput = (): unknown => running.getStore()?.input;

export const outsideActivity = <Result>(work: () => Result): Result => running.run(undefined, work);

export function noteUser(userId: string): void {
  const activity = currentActivity();
  if (activity) activity.userId = userId;
}

/** An input that has a `teamId` also says which team the activity is for. */
export function noteInput(input: unknown): void {
  const activity = currentActivity();
  if (!activity) return;
  activity.input = input;
  const { teamId } = Object(input);
  if (isId(teamId)) activity.teamId = teamId;
}

/** Counts a wait that is not for a statement of this activity's own, such as for one that several share. */
export function waitForDatabase<Result>(wait: Promise<Result>, cause?: "lockMs" | "poolMs"): Promise<Result> {
  const activity = currentActivity();
  if (!activity) return wait;
  const startedAt = performance.now();
  const stop = (): void => {
    const now = performance.now();
    activity.endWait(now);
    if (cause) activity[cause] += now - startedAt;
  };
  activity.startWait(startedAt);
  wait.then(stop, stop);
  return wait;
}
