import { cva, type VariantProps } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/lib/utils";

const tagVariants = cva(
  "inline-flex items-center rounded-md border border-transparent px-2.5 py-1 font-medium",
  {
    variants: {
      variant: {
        muted: "bg-muted text-muted-foreground dark:border-input",
        accent: "bg-accent text-accent-foreground",
      },
    },
    defaultVariants: { variant: "muted" },
  },
);

/** A short label, written in shadcn/ui's conventions. */
export function Tag({
  variant,
  className,
  ...props
}: ComponentProps<"span"> & VariantProps<typeof tagVariants>): ReactNode {
  return <span data-slot="tag" className={cn(tagVariants({ variant }), className)} {...props} />;
}
