import { clsx } from "clsx";
import { CloudAlert, type LucideIcon, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import { Button } from "./button.tsx";
import { describeError } from "./describe-error.ts";

// They need "use client" for their label. This file must do without, so that a server component can pass an icon.
export { Skeleton, Spinner } from "./loading-states.tsx";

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
  const t = useT();
  return (
    <EmptyState isError icon={CloudAlert} title={props.title} description={describeError(props.error)}>
      <Button variant="secondary" icon={RotateCw} onClick={() => props.onRetry()}>
        {t("Try again")}
      </Button>
    </EmptyState>
  );
}
