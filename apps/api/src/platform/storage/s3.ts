import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { NoSuchKey, S3 } from "@aws-sdk/client-s3";
import type { Config } from "../../env.ts";
import type { Storage } from "./storage.ts";

export function createS3Storage(Bucket: string, config: Config): Storage {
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
    // A paused video holds a connection, so the default of 50 would soon keep everyone else waiting.
    requestHandler: {
      connectionTimeout: 5000,
      httpAgent: { maxSockets: 1000 },
      httpsAgent: { maxSockets: 1000 },
    },
  });

  return {
    async save(Key, path) {
      const { size } = await stat(path);
      await s3.putObject({ Bucket, Key, Body: createReadStream(path), ContentLength: size });
    },

    async read(Key, range) {
      const Range = range && `bytes=${range.start}-${range.end}`;
      const object = await s3.getObject({ Bucket, Key, Range }).catch((error: unknown) => {
        if (!(error instanceof NoSuchKey)) throw error;
      });
      return object?.Body instanceof Readable ? object.Body : undefined;
    },

    async remove(Key) {
      await s3.deleteObject({ Bucket, Key });
    },
  };
}
