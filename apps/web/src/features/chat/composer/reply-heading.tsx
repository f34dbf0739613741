import type { Message } from "@repo/models";
import { Reply } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { useProfile } from "../../people/profiles-store.ts";
import { previewOf } from "../preview.ts";
import { MessageText } from "../text/message-text.tsx";
import { useLatest } from "../timeline/timeline-store.ts";
import { BoxHeading } from "./box-heading.tsx";

export function ReplyHeading({ message, onCancel }: { message: Message; onCancel(): void }): ReactNode {
  const t = useT();
  return (
    <BoxHeading
      icon={Reply}
      iconClassName="rtl:-scale-x-100"
      title={t("Replying to {name}", { name: useProfile(message.senderUserId).name })}
      text={<MessageText isPlain text={previewOf(useLatest(message))} />}
      cancel={{ label: t("Cancel reply"), run: onCancel }}
    />
  );
}
