import { join } from "node:path";
import { createLogger, type Logger } from "../../core/logger.ts";
import type { Config } from "../../env.ts";
import { createDiskStorage } from "./disk.ts";
import type { Storage } from "./storage.ts";

export type { Storage };

export async function createStorage(config: Config, log: Logger = createLogger(config)): Promise<Storage> {
  if (!config.S3_BUCKET) return createDiskStorage(join(config.DATA_DIR, "uploads"));
  // The AWS SDK is slow to load, so only those who use it pay for it.
  const { createS3Storage } = await import("./s3.ts");
  return createS3Storage(config.S3_BUCKET, config, log);
}
