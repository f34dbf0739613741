import type { Message } from "@repo/models";
import { Reply } from "lucide-react";
import type { ReactNode } from "react";
import { useProfile } from "../../people/profiles-store.ts";
import { previewOf } from "../preview.ts";
import { MessageText } from "../text/message-text.tsx";
import { useLatest } from "../timeline/timeline-store.ts";
import { BoxHeading } from "./box-heading.tsx";

export function ReplyHeading({ message, onCancel }: { message: Message; onCancel(): void }): ReactNode {
  return (
    <BoxHeading
      icon={Reply}
      title={`Replying to ${useProfile(message.senderUserId).name}`}
      text={<MessageText isPlain text={previewOf(useLatest(message))} />}
      cancel={{ label: "Cancel reply", run: onCancel }}
    />
  );
}
