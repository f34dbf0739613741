import { clsx } from "clsx";
import { CloudAlert, LoaderCircle, type LucideIcon, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { describeError } from "./describe-error.ts";

type EmptyProps = {
  icon: LucideIcon;
  title: string;
  description: string;
  isError?: boolean;
  children?: ReactNode;
};

export function EmptyState({ icon: Icon, title, description, isError, children }: EmptyProps): ReactNode {
  const tone = isError ? "bg-danger-soft text-danger-ink" : "bg-accent-soft text-accent-ink";
  return (
    <div
      role={isError ? "alert" : undefined}
      className="m-auto flex max-w-sm flex-col items-center px-6 py-10 text-center"
    >
      <span className={clsx("flex size-14 items-center justify-center rounded-2xl", tone)}>
        <Icon className="size-6" />
      </span>
      <h2 className="wrap-anywhere mt-4 font-semibold text-base">{title}</h2>
      <p className="wrap-anywhere mt-1 text-balance text-muted">{description}</p>
      {children && <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

export function ErrorState(props: { title: string; error: unknown; onRetry(): void }): ReactNode {
  return (
    <EmptyState isError icon={CloudAlert} title={props.title} description={describeError(props.error)}>
      <Button variant="secondary" icon={RotateCw} onClick={() => props.onRetry()}>
        Try again
      </Button>
    </EmptyState>
  );
}

export function Spinner(): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="m-auto p-4 text-muted">
      <LoaderCircle className="size-5 animate-spin" />
    </div>
  );
}

/** Grey stand-ins for a list of things that have a picture and two lines of text. */
export function Skeleton(props: { count: number; className?: string; itemClassName?: string }): ReactNode {
  const { count, className, itemClassName = "p-2.5" } = props;
  return (
    <div role="status" aria-label="Loading" className={clsx("animate-pulse", className)}>
      {[...Array(count).keys()].map((row) => (
        <div key={row} className={clsx("flex gap-3", itemClassName)}>
          <div className="size-10 rounded-full bg-line" />
          <div className="flex-1 space-y-2 py-1">
            <div className="h-3 w-2/5 rounded-full bg-line" />
            <div className={clsx("h-3 rounded-full bg-line", row % 2 ? "w-3/5" : "w-4/5")} />
          </div>
        </div>
      ))}
    </div>
  );
}
