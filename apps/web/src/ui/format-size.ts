import { formatLocale } from "../language/current-language.ts";

const units = ["byte", "kilobyte", "megabyte", "gigabyte"];

export function formatSize(bytes: number): string {
  const power = Math.max(
    0,
    units.findLastIndex((_, index) => bytes >= 1000 ** index),
  );
  return (bytes / 1000 ** power).toLocaleString(formatLocale(), {
    style: "unit",
    unit: units[power],
    unitDisplay: power === 0 ? "long" : "short",
    maximumFractionDigits: 1,
  });
}
