import { Bell, BellOff } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button, IconButton } from "#ui/button.tsx";
import { NotificationChoice } from "./choice-store.ts";

export function NotificationSwitch(): ReactNode {
  const t = useT();
  const { choice, choose } = NotificationChoice.useWatch();
  if (choice === "unsupported") return null;

  const isOn = choice === "on";
  return (
    <IconButton
      label={t("Desktop notifications")}
      role="switch"
      aria-checked={isOn}
      icon={isOn ? Bell : BellOff}
      onClick={() => choose(!isOn)}
    />
  );
}

/** Asks in our own words first: a browser that is once told no never asks again. */
export function NotificationOffer(): ReactNode {
  const t = useT();
  const { choice, hasSent, choose } = NotificationChoice.useWatch();
  if (choice !== "unasked" || !hasSent) return null;

  return (
    <div
      role="status"
      className="flex shrink-0 flex-wrap items-center gap-2 border-b bg-panel px-3 py-2 md:px-5"
    >
      <Bell className="size-4 shrink-0 text-accent-ink" />
      <p className="min-w-48 flex-1 text-[13px]">{t("Get a notification when someone answers?")}</p>
      <div className="ms-auto flex gap-2">
        <Button variant="ghost" size="small" onClick={() => choose(false)}>
          {t("No thanks")}
        </Button>
        <Button size="small" onClick={() => choose(true)}>
          {t("Turn on")}
        </Button>
      </div>
    </div>
  );
}
