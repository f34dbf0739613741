import { type BoardTask, boardTaskStatusOptions, boardTasksCollection } from "@repo/models";
import type { ReactNode } from "react";
import { Dialog } from "../../ui/dialog.tsx";
import { Field, SelectField, TextAreaField } from "../../ui/field.tsx";
import { Form, SubmitButton } from "../../ui/form.tsx";
import { formatName } from "../../ui/format.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";

/** Edits `row`, or adds one. Only the fields that differ from `row` are sent. */
export function BoardTaskDialog({ row, onClose }: { row?: BoardTask; onClose(): void }): ReactNode {
  const { create, update } = BoardTasksStore.useRead();

  return (
    <Dialog title={row ? "Edit board task" : "New board task"} onClose={onClose}>
      <Form
        schema={boardTasksCollection.New}
        onSubmit={async (values) => {
          if (row) update(row.id, values, row);
          else create(values);
          onClose();
        }}
      >
        <Field name="title" label="Title" autoComplete="off" defaultValue={row?.title} />
        <TextAreaField name="notes" label="Notes" hint="Optional" defaultValue={row?.notes ?? ""} />
        <SelectField name="status" label="Status" defaultValue={row?.status}>
          {boardTaskStatusOptions.map((option) => (
            <option key={option} value={option}>
              {formatName(option)}
            </option>
          ))}
        </SelectField>
        <Field name="dueOn" label="Due on" hint="Optional" type="date" defaultValue={row?.dueOn ?? ""} />
        <SubmitButton className="self-end">{row ? "Save" : "Add"}</SubmitButton>
      </Form>
    </Dialog>
  );
}
