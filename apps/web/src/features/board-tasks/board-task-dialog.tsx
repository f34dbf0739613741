import { type BoardTask, boardTaskStatusOptions, boardTasksCollection } from "@repo/models";
import type { ReactNode } from "react";
import { Dialog } from "#ui/dialog.tsx";
import { Field, SelectField, TextAreaField } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { enteredIn } from "#ui/form-controls.ts";
import { formatName } from "#ui/format.ts";
import { TeamMembersStore } from "../teams/members-store.ts";
import { BoardStore } from "./board-store.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";

/** Edits `task`, or adds one. Only the fields that the user changes are sent. */
export function BoardTaskDialog({ task: opened, onClose }: { task?: BoardTask; onClose(): void }): ReactNode {
  const task = BoardTasksStore.useSelect(({ find }) => opened && (find(opened.id) ?? opened));
  const { create, update } = BoardTasksStore.useRead();
  const { topOf } = BoardStore.useRead();
  const members = TeamMembersStore.useSelect((state) => state.items);

  return (
    <Dialog title={task ? "Edit task" : "New task"} onClose={onClose}>
      <Form
        schema={boardTasksCollection.New}
        onSubmit={async (values, form) => {
          const position = values.status === task?.status ? task.position : topOf(values.status);
          if (task) update(task.id, { ...enteredIn(form, values), position }, task);
          else create({ ...values, position });
          onClose();
        }}
      >
        <Field name="title" label="Title" autoComplete="off" defaultValue={task?.title} />
        <TextAreaField name="notes" label="Notes" hint="Optional" defaultValue={task?.notes ?? ""} />
        <SelectField name="status" label="Status" defaultValue={task?.status}>
          {boardTaskStatusOptions.map((option) => (
            <option key={option} value={option}>
              {formatName(option)}
            </option>
          ))}
        </SelectField>
        <SelectField name="assigneeId" label="Assignee" defaultValue={task?.assigneeId ?? ""}>
          <option value="">Nobody</option>
          {members.map(({ user: { id, name } }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        <Field name="dueOn" label="Due on" hint="Optional" type="date" defaultValue={task?.dueOn ?? ""} />
        <SubmitButton className="self-end">{task ? "Save" : "Add"}</SubmitButton>
      </Form>
    </Dialog>
  );
}
