import { type ChatRoom, chatLimits, NewChatRoom } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Dialog } from "#ui/dialog.tsx";
import { Field, SwitchField } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { enteredIn } from "#ui/form-controls.ts";
import { ChatStore } from "./chat-store.ts";
import { useOpenRoom } from "./navigation.tsx";

/** Edits `room`, or creates one and opens it. */
export function RoomFormDialog({ room, onClose }: { room?: ChatRoom; onClose(): void }): ReactNode {
  const t = useT();
  const { createRoom, updateRoom } = ChatStore.useRead();
  const openRoom = useOpenRoom();

  async function save(settings: NewChatRoom, form: HTMLFormElement): Promise<void> {
    if (room) await updateRoom(room.id, enteredIn(form, settings));
    else openRoom(await createRoom(settings));
    onClose();
  }

  return (
    <Dialog title={room ? t("Edit room") : t("New room")} onClose={onClose}>
      <Form schema={NewChatRoom} onSubmit={save}>
        <Field name="name" label={t("Name")} defaultValue={room?.name ?? ""} autoComplete="off" />
        <Field
          name="description"
          label={t("Description")}
          defaultValue={room?.description ?? ""}
          placeholder={t("What is it for?")}
          autoComplete="off"
        />
        <Field
          name="maxParticipants"
          label={t("Maximum members")}
          type="number"
          min={chatLimits.minParticipants}
          max={chatLimits.maxParticipants}
          defaultValue={room?.maxParticipants ?? chatLimits.defaultParticipants}
        />
        <SwitchField
          name="isPrivate"
          label={t("Invite-only")}
          hint={t(
            "Only those invited can join and read it. Everyone still sees its name, description and size.",
          )}
          defaultChecked={room?.isPrivate}
        />
        <SubmitButton>{room ? t("Save room") : t("Create room")}</SubmitButton>
      </Form>
    </Dialog>
  );
}
