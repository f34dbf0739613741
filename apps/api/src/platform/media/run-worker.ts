import { once } from "node:events";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";

/**
 * Runs a script of this folder off the event loop, and resolves to what it posted, if anything. It is stopped
 * after `timeoutMs`. Each script is also an entry in tsdown.config.ts.
 */
export async function runWorker<Result>(
  name: string,
  workerData: object,
  timeoutMs: number,
): Promise<Result | undefined> {
  const script = new URL(`./${name}${extname(import.meta.filename)}`, import.meta.url);
  const worker = new Worker(script, { workerData });
  const timer = setTimeout(() => worker.terminate(), timeoutMs);
  let result: Result | undefined;
  worker.on("message", (message: Result) => {
    result = message;
  });
  await once(worker, "exit").finally(() => clearTimeout(timer));
  return result;
}
