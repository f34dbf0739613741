import { CircleAlert, Info, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { IconButton, TextLink, textLinkClass } from "./button.tsx";
import { type Toast, ToastStore } from "./toast-store.ts";

const visibleMs = 8000;

export function Toasts(): ReactNode {
  const t = useT();
  const toasts = ToastStore.useSelect((state) => state.toasts);
  return (
    <section
      aria-label={t("Notifications")}
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 top-2.5 z-50 flex flex-col items-center gap-2 [body:has(dialog[open])>&]:hidden"
    >
      {toasts.map((toast) => (
        <ToastCard key={toast.text} toast={toast} />
      ))}
    </section>
  );
}

function ToastCard({ toast }: { toast: Toast }): ReactNode {
  const t = useT();
  const { dismiss } = ToastStore.useRead();
  const [isHeld, setIsHeld] = useState(false);

  useEffect(() => {
    if (isHeld) return;
    const timer = setTimeout(() => dismiss(toast), visibleMs);
    return () => clearTimeout(timer);
  }, [toast, isHeld, dismiss]);

  function act(): void {
    dismiss(toast);
    toast.action?.run();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the handlers only pause the timer.
    <div
      onPointerEnter={() => setIsHeld(true)}
      onPointerLeave={() => setIsHeld(false)}
      onFocus={() => setIsHeld(true)}
      onBlur={() => setIsHeld(false)}
      className="pointer-events-auto flex max-w-full animate-appear items-center gap-3 rounded-xl border bg-raised py-2 pe-2 ps-4 shadow-xl sm:max-w-md"
    >
      {toast.isError ? (
        <CircleAlert className="size-4 shrink-0 text-danger-ink" />
      ) : (
        <Info className="size-4 shrink-0 text-accent-ink" />
      )}
      <p className="wrap-anywhere">{toast.text}</p>
      {toast.link && (
        <TextLink href={toast.link.href} onClick={() => dismiss(toast)}>
          {toast.link.label}
        </TextLink>
      )}
      {toast.action && (
        <button type="button" className={`shrink-0 ${textLinkClass}`} onClick={act}>
          {toast.action.label}
        </button>
      )}
      <IconButton label={t("Dismiss")} icon={X} size="small" onClick={() => dismiss(toast)} />
    </div>
  );
}
