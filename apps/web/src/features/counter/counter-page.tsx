"use client";

import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useIsConnected, useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { formatNumber } from "#ui/format.ts";
import { PageFrame } from "#ui/page-frame.tsx";
import { ErrorState, Spinner } from "#ui/states.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { CounterStore } from "./counter-store.ts";

export function CounterPage(): ReactNode {
  const t = useT();
  return (
    <PageFrame
      title={t("Counter")}
      description={t("One number, shared by everyone. Open a second window and click.")}
    >
      <div className="flex min-h-80 flex-1 rounded-2xl border bg-surface shadow-xs">
        <LiveCounter />
      </div>
    </PageFrame>
  );
}

function LiveCounter(): ReactNode {
  const t = useT();
  const { counter, error, load, increment, decrement } = CounterStore.useWatch();
  const { showError } = ToastStore.useRead();
  const isConnected = useIsConnected();

  if (!counter) {
    return error ? (
      <ErrorState title={t("The counter did not load")} error={error} onRetry={load} />
    ) : (
      <Spinner />
    );
  }

  const button = { size: "large", disabled: !isConnected } as const;
  return (
    <div className="m-auto flex flex-col items-center gap-8">
      <output
        aria-label={t("Counter value")}
        className="font-semibold text-8xl tabular-nums tracking-tighter"
      >
        {formatNumber(counter.value)}
      </output>
      <div className="flex gap-3">
        <IconButton
          {...button}
          label={t("Decrement")}
          icon={Minus}
          variant="secondary"
          onClick={() => decrement().catch(showError)}
        />
        <IconButton
          {...button}
          label={t("Increment")}
          icon={Plus}
          variant="primary"
          onClick={() => increment().catch(showError)}
        />
      </div>
    </div>
  );
}
