import { msg } from "@repo/models/language";
import { sql } from "drizzle-orm";
import type { MiddlewareHandler } from "hono";
import { invalidField } from "../../core/app-error.ts";
import type { HttpEnv } from "../../core/request-context.ts";
import type { Database, Queries, Transaction } from "../../db/database.ts";
import type { Config } from "../../env.ts";
import { envelopeBytes } from "./files.ts";

type SumBytes = (db: Queries, userId: string) => Promise<number>;

/** Holds each user's files to UPLOAD_QUOTA_MB. Without that setting it makes no query. */
export type UploadQuota = {
  /** Adds a feature's files to the total. They are summed from its own rows, so no tally can go wrong. */
  include(sumBytes: SumBytes): void;
  /**
   * Calls `record`, which inserts the file's row, if the user has room. Give `tx` to join a transaction.
   *
   * @example await uploadQuota.admit({ userId, bytes: file.size }, (db) => insertPhoto(db, userId, file));
   */
  admit<Result>(
    file: { userId: string; bytes: number; tx?: Transaction },
    record: (db: Queries) => Promise<Result>,
  ): Promise<Result>;
  /** Middleware for an upload's route: refuses by the announced length, before the file is received. */
  refuseEarly: MiddlewareHandler<HttpEnv>;
};

export function createUploadQuota({ UPLOAD_QUOTA_MB: quotaMb }: Config, db: Database): UploadQuota {
  const sums: SumBytes[] = [];

  async function requireRoom(
    queries: Queries,
    userId: string,
    bytes: number,
    limitMb: number,
  ): Promise<void> {
    let freeBytes = limitMb * 2 ** 20;
    for (const sumBytes of sums) freeBytes -= await sumBytes(queries, userId);
    if (bytes <= freeBytes) return;

    const freeMb = Math.max(0, Math.floor((freeBytes / 2 ** 20) * 10) / 10);
    const message = msg(
      "Your files may take up {limitMb, number} MB in all, and {freeMb, number} MB is left. Delete some, or choose a smaller file.",
      { limitMb, freeMb },
    );
    throw invalidField("file", message, "PAYLOAD_TOO_LARGE");
  }

  return {
    include: (sumBytes) => void sums.push(sumBytes),

    admit<Result>(
      { userId, bytes, tx }: Parameters<UploadQuota["admit"]>[0],
      record: (db: Queries) => Promise<Result>,
    ): Promise<Result> {
      if (!quotaMb) return record(tx ?? db);
      const checkAndRecord = async (locked: Transaction): Promise<Result> => {
        // Until the commit, so that the user's next upload counts this one.
        locked.takeTurn(userId);
        await locked.execute(sql`select pg_advisory_xact_lock(hashtext('uploads'), hashtext(${userId}))`);
        await requireRoom(locked, userId, bytes, quotaMb);
        return record(locked);
      };
      return tx ? checkAndRecord(tx) : db.transaction(checkAndRecord);
    },

    async refuseEarly(c, next) {
      if (quotaMb) {
        const leastBytes = Math.max(1, Number(c.req.header("content-length") ?? 0) - envelopeBytes);
        await requireRoom(db, (await c.var.session()).userId, leastBytes, quotaMb);
      }
      await next();
    },
  };
}
