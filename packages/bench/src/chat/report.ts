import { type Comparison, medianOf, ratioOf, type Sample } from "./figures.ts";

const format = (value: number | undefined): string =>
  value === undefined ? "" : value.toLocaleString("en", { maximumSignificantDigits: 3 });

const table = (rows: string[][]): string =>
  [rows[0], rows[0]?.map(() => "---"), ...rows.slice(1)].map((row) => `| ${row?.join(" | ")} |`).join("\n");

const describeRatio = (comparison: Comparison): string => `${ratioOf(comparison).toFixed(2)}×`;

export function toTables(comparisons: Comparison[]): string {
  const ratios = comparisons.map((comparison) => {
    const [subject, yardstick] = comparison.contenders.map(([name]) => name);
    return [comparison.title, `${subject} ÷ ${yardstick}`, describeRatio(comparison), comparison.better];
  });

  const figures: (keyof Sample)[] = ["value", "p50Ms", "p99Ms", "cpuPercent", "rssMb"];
  const medians = comparisons.flatMap(({ title, unit, contenders }) =>
    contenders.map(([name, rounds], index) => [
      index === 0 ? `${title} (${unit})` : "",
      name,
      ...figures.map((figure) => format(medianOf(rounds, figure))),
    ]),
  );

  return [
    table([["workload", "compared", "ratio", "better"], ...ratios]),
    table([["workload", "", "median", "p50 ms", "p99 ms", "CPU %", "RSS MB"], ...medians]),
  ].join("\n\n");
}

/** One group of bars for each workload, each group on its own scale. */
export function toChart(comparisons: Comparison[]): string {
  const shapes: string[] = [];
  let y = 8;

  for (const comparison of comparisons) {
    const { title, unit, better, contenders } = comparison;
    y += 24;
    shapes.push(
      `<text x="20" y="${y}"><tspan font-weight="600">${title}</tspan>`,
      `<tspan fill="#666" dx="8">${unit}; ${better} is better</tspan></text>`,
    );
    const values = contenders.map(([, rounds]) => medianOf(rounds, "value") ?? 0);
    for (const [index, value] of values.entries()) {
      const width = Math.max(1, Math.round((value / Math.max(...values)) * 420));
      const label = index === 0 ? `${format(value)} (${describeRatio(comparison)})` : format(value);
      y += 20;
      shapes.push(
        `<text x="150" y="${y}" text-anchor="end">${contenders[index]?.[0]}</text>`,
        `<rect x="160" y="${y - 12}" width="${width}" height="15" rx="2" fill="${index === 0 ? "#4f46e5" : "#b4b4bc"}"/>`,
        `<text x="${168 + width}" y="${y}">${label}</text>`,
      );
    }
    y += 8;
  }

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${y + 16}" font-family="sans-serif" font-size="13">`,
    '<title>Benchmark results</title><rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
