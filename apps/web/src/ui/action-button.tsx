import { type ComponentProps, type ReactNode, useTransition } from "react";
import { Button } from "./button.tsx";
import { ToastStore } from "./toast-store.ts";

type Props = Omit<ComponentProps<typeof Button>, "onClick"> & { action(): Promise<unknown> };

/** Spins while its action runs, and shows a toast if that fails. */
export function ActionButton({ action, ...props }: Props): ReactNode {
  const { showError } = ToastStore.useRead();
  const [isPending, startTransition] = useTransition();
  const run = (): void => startTransition(async () => void (await action().catch(showError)));

  return <Button isPending={isPending} onClick={run} {...props} />;
}
