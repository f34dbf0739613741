import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { startServer } from "./fixtures.ts";
import type { TestServer } from "./test-server.ts";

type Start = (
  env?: Record<string, string>,
) => Promise<{ server: TestServer; countStored(): Promise<number> }>;

const credentials = { accessKeyId: "S3RVER", secretAccessKey: "S3RVER" };

const onDisk: Start = async (env) => {
  const server = await startServer(env);
  const countStored = async (): Promise<number> => {
    const entries = await readdir(join(server.dataDir, "uploads"), { recursive: true, withFileTypes: true });
    return entries.filter((entry) => entry.isFile()).length;
  };
  return { server, countStored };
};

/** A bucket that lasts as long as the running test. Resolves to the settings that reach it. */
export async function startBucket(): Promise<Record<string, string>> {
  const directory = await mkdtemp(join(tmpdir(), "s3-test-"));
  // Not at the top, or every test would load it.
  const { default: S3rver } = await import("s3rver");
  const configureBuckets = [{ name: "files", configs: [] }];
  const s3rver = new S3rver({ port: 0, address: "127.0.0.1", directory, silent: true, configureBuckets });
  const endpoint = `http://127.0.0.1:${(await s3rver.run()).port}`;
  onTestFinished(() => s3rver.close().then(() => rm(directory, { recursive: true })));
  return {
    S3_BUCKET: "files",
    S3_ENDPOINT: endpoint,
    S3_ACCESS_KEY_ID: credentials.accessKeyId,
    S3_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  };
}

const onS3: Start = async (env) => {
  const bucket = await startBucket();
  const { S3 } = await import("@aws-sdk/client-s3");
  const s3 = new S3({ endpoint: bucket.S3_ENDPOINT, credentials, region: "us-east-1", forcePathStyle: true });
  return {
    server: await startServer({ ...bucket, ...env }),
    countStored: async () => (await s3.listObjects({ Bucket: "files" })).Contents?.length ?? 0,
  };
};

/** A server on each kind of storage, so that one test can run against both. */
export const storages = { "on disk": onDisk, "on S3": onS3 };
