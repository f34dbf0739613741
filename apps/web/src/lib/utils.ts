import { type ClassValue, clsx } from "clsx";
import { twMerge } from "tailwind-merge";

/** Joins classes, so that of two which set the same thing the later wins. shadcn/ui imports it from here. */
export function cn(...classes: ClassValue[]): string {
  return twMerge(clsx(classes));
}
