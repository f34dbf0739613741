import type { Server } from "./servers.ts";

/** What one round measured of one contender. `value` is the figure that is compared. */
export type Sample = { value: number; p50Ms?: number; p99Ms?: number; cpuPercent?: number; rssMb?: number };

/** Its result is the ratio of the first contender's value to the second's, which depends less on the machine. */
export type Comparison = {
  title: string;
  unit: string;
  better: "higher" | "lower";
  contenders: [name: string, rounds: Sample[]][];
};

export function percentile(values: number[], share: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
  if (value === undefined) throw new Error("Nothing was measured.");
  return value;
}

export const latencies = (ms: number[]): { p50Ms: number; p99Ms: number } => ({
  p50Ms: percentile(ms, 0.5),
  p99Ms: percentile(ms, 0.99),
});

export function medianOf(rounds: Sample[], figure: keyof Sample): number | undefined {
  const values = rounds.flatMap((round) => round[figure] ?? []);
  return values.length > 0 ? percentile(values, 0.5) : undefined;
}

export function ratioOf({ contenders }: Comparison): number {
  const [subject = Number.NaN, yardstick = Number.NaN] = contenders.map(([, rounds]) =>
    medianOf(rounds, "value"),
  );
  return subject / yardstick;
}

/** Runs `work`, and reports how long it took and what it cost the server's own process. */
export async function watchServer(
  server: Server,
  work: () => Promise<unknown>,
): Promise<{ seconds: number; cpuPercent: number; rssMb: number }> {
  const before = await server.readUsage();
  const start = performance.now();
  await work();
  const ms = performance.now() - start;
  const after = await server.readUsage();
  return {
    seconds: ms / 1000,
    cpuPercent: ((after.cpuMs - before.cpuMs) / ms) * 100,
    rssMb: after.rssBytes / 2 ** 20,
  };
}
