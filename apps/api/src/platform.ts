import { contract as appContract, type Contract } from "@repo/models";
import { Hono } from "hono";
import type { DestinationStream } from "pino";
import type { Registry } from "prom-client";
import { createLifecycle, type Lifecycle } from "./core/lifecycle.ts";
import { createLogger, type Logger } from "./core/logger.ts";
import { createMetrics } from "./core/metrics.ts";
import type { HttpEnv } from "./core/request-context.ts";
import { createTracer, type Tracer } from "./core/tracer.ts";
import { connectDatabase, type Database } from "./db/database.ts";
import type { StoredCollection } from "./db/stored-collection.ts";
import type { Config } from "./env.ts";
import { createJobs, type Jobs } from "./jobs/jobs.ts";
import { type CreateLimit, createRateLimits } from "./platform/access/rate-limits.ts";
import type { Lock, TeamAccess } from "./platform/access/team-access.ts";
import { createLock, createTeamAccess } from "./platform/access/teams.ts";
import { createDemo, type Demo } from "./platform/demo.ts";
import { createSendMail, type SendMail } from "./platform/messaging/mail.ts";
import { printToTerminal, type SendNotice } from "./platform/messaging/notices.ts";
import { createSendSms } from "./platform/messaging/sms.ts";
import { connectRedis } from "./platform/redis/redis.ts";
import { type Broadcast, createBroadcast } from "./platform/sockets/broadcast.ts";
import { createIo, type Io } from "./platform/sockets/io.ts";
import { createPresence, type Presence } from "./platform/sockets/presence.ts";
import { createStorage, type Storage } from "./platform/storage/index.ts";
import { createUploadQuota, type UploadQuota } from "./platform/storage/upload-quota.ts";

/** Everything that any feature may need. */
export type Platform = {
  config: Config;
  log: Logger;
  lifecycle: Lifecycle;
  metrics: Registry;
  /** Missing unless traces are sent somewhere. */
  tracer: Tracer | undefined;
  db: Database;
  jobs: Jobs;
  storage: Storage;
  uploadQuota: UploadQuota;
  io: Io;
  broadcast: Broadcast;
  presence: Presence;
  teams: TeamAccess;
  lock: Lock;
  demo: Demo;
  createLimit: CreateLimit;
  /** By name. `serveCollection` adds to it. */
  collections: Map<string, StoredCollection>;
  /** Missing in production when no provider is set. */
  sendMail: SendMail | undefined;
  sendSms: SendNotice | undefined;
  /** For what does not fit the contract: wildcards, webhooks. */
  plainRoutes: Hono<HttpEnv>;
};

/** Where output goes instead of the terminal, and what else a test server changes. */
export type Outputs = {
  logStream?: DestinationStream;
  printNotice?: SendNotice;
  /** For tests, which must not depend on the time of day. */
  pausesSchedules?: boolean;
};

export async function createPlatform(
  config: Config,
  outputs: Outputs,
  contract: Contract = appContract,
): Promise<Platform> {
  const log = createLogger(config, outputs.logStream);
  const lifecycle = createLifecycle(log);
  const tracer = await createTracer(config, log, lifecycle);
  const redis = config.REDIS_URL
    ? await connectRedis(config.REDIS_URL, config.AUTH_SECRET, log, lifecycle)
    : undefined;
  const io = createIo(config, redis, lifecycle);
  const db = connectDatabase(config, log, lifecycle);
  const metrics = createMetrics(config);
  const jobs = createJobs({ db, log, lifecycle, metrics, tracer }, outputs);
  const teams = createTeamAccess();
  // Codes and links are credentials, so production never prints them.
  const printNotice = config.NODE_ENV === "production" ? undefined : (outputs.printNotice ?? printToTerminal);

  return {
    config,
    log,
    lifecycle,
    metrics,
    tracer,
    db,
    jobs,
    storage: await createStorage(config, log),
    uploadQuota: createUploadQuota(config, db),
    io,
    broadcast: createBroadcast(io, contract, log, lifecycle, (teamId) => teams.findMembers(db, teamId)),
    presence: createPresence(redis, lifecycle),
    teams,
    lock: createLock(teams),
    demo: createDemo(config),
    createLimit: createRateLimits(config, redis, lifecycle),
    collections: new Map(),
    sendMail: await createSendMail({ config, db, jobs }, printNotice),
    sendSms: createSendSms(config) ?? printNotice,
    plainRoutes: new Hono(),
  };
}
