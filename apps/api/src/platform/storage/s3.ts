import { once } from "node:events";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { NoSuchKey, S3 } from "@aws-sdk/client-s3";
import type { Logger } from "../../core/logger.ts";
import type { Config } from "../../env.ts";
import { type Attempt, retry } from "./retry.ts";
import { explainFailure, isPassing } from "./s3-errors.ts";
import type { ByteRange, Storage } from "./storage.ts";

/** Two stalls of the default length end before the client gives up, at 15 seconds. */
export function createS3Storage(Bucket: string, config: Config, log: Logger, stallMs = 6000): Storage {
  const { S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = config;
  const s3 = new S3({
    region: config.S3_REGION,
    endpoint: config.S3_ENDPOINT,
    forcePathStyle: Boolean(config.S3_ENDPOINT),
    // Without keys, the SDK looks for the machine's own role.
    credentials: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined,
    // By default the SDK wraps a stream in checksummed chunks, which some S3 look-alikes store as they come.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    // The SDK's own retries cannot send a stream again or resume one, and its timeouts cut what is only slow.
    maxAttempts: 1,
    // Otherwise it prints that a failed upload cannot be retried.
    logger: { debug() {}, info() {}, warn() {}, error() {} },
    // A paused video holds a connection, so the default of 50 would soon keep everyone else waiting.
    requestHandler: {
      connectionTimeout: 5000,
      httpAgent: { maxSockets: 1000 },
      httpsAgent: { maxSockets: 1000 },
    },
  });

  function ask<Result>(attempt: Attempt<Result>, patienceMs = stallMs): Promise<Result> {
    return retry(attempt, { stallMs: patienceMs, isPassing }).catch((error: unknown) => {
      throw error instanceof NoSuchKey ? error : explainFailure(error, log);
    });
  }

  /** Only the wait for the bucket is timed, so a viewer may pause. A broken download goes on where it was. */
  async function download(Key: string, range?: ByteRange): Promise<Readable> {
    let position = range?.start ?? 0;
    let body: Readable | undefined;
    let chunks: AsyncIterator<Buffer> | undefined;
    const cancelled = new AbortController();

    async function connect(stalled: AbortSignal): Promise<AsyncIterator<Buffer>> {
      body?.destroy();
      const Range = range || position > 0 ? `bytes=${position}-${range?.end ?? ""}` : undefined;
      const abortSignal = AbortSignal.any([stalled, cancelled.signal]);
      const { Body } = await s3.getObject({ Bucket, Key, Range }, { abortSignal });
      if (!(Body instanceof Readable)) throw new Error("The answer has no body.");
      body = Body;
      return Body[Symbol.asyncIterator]();
    }

    const nextChunk = (): Promise<Buffer | null> =>
      ask(async (stalled) => {
        // Taken away meanwhile, so that the try after a failure finds none, and connects.
        const previous = chunks;
        chunks = undefined;
        if (cancelled.signal.aborted) return null;
        const source = previous ?? (await connect(stalled));
        const { done, value } = await source.next();
        if (done || stalled.aborted) return null;
        chunks = source;
        position += value.length;
        return value;
      });

    const stream = new Readable({
      read() {
        nextChunk().then(
          (chunk) => stream.push(chunk),
          (error: Error) => stream.destroy(error),
        );
      },
      destroy(error, done) {
        cancelled.abort();
        body?.destroy();
        done(error);
      },
    });
    // Until the first bytes have come, a failure can still be answered with a status.
    await once(stream, "readable");
    return stream;
  }

  return {
    async save(Key, path) {
      const { size } = await stat(path);
      // What waits in the system's buffers looks sent, and may take a slow link this much longer.
      const patienceMs = stallMs * (1 + Math.min(3, size / 2 ** 18));

      await ask(async (abortSignal, moved) => {
        const Body = createReadStream(path).pause().on("data", moved);
        await s3
          .putObject({ Bucket, Key, Body, ContentLength: size }, { abortSignal })
          .finally(() => Body.destroy());
      }, patienceMs);
    },

    read: (Key, range) =>
      download(Key, range).catch((error: unknown) => {
        if (error instanceof NoSuchKey) return undefined;
        throw error;
      }),

    async remove(Key) {
      await ask((abortSignal) => s3.deleteObject({ Bucket, Key }, { abortSignal }));
    },
  };
}
