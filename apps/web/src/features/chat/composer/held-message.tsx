import { Clock } from "lucide-react";
import type { ReactNode } from "react";
import { UploadList } from "../attachments/upload-list.tsx";
import { UploadsStore } from "../attachments/uploads-store.ts";
import { BoxHeading } from "./box-heading.tsx";
import { type HeldMessage, HeldStore } from "./held-store.ts";

export function HeldMessageView({ message }: { message: HeldMessage }): ReactNode {
  const { takeBack } = HeldStore.useRead();
  const uploads = UploadsStore.useSelect((state) =>
    state.uploads.filter(({ id }) => message.uploadIds.includes(id)),
  );

  return (
    <div role="status" className="border-b pb-2">
      <BoxHeading
        icon={Clock}
        title="Sends once uploaded"
        text={message.content}
        cancel={{ label: "Do not send yet", run: () => takeBack(message) }}
      />
      <UploadList uploads={uploads} />
    </div>
  );
}
