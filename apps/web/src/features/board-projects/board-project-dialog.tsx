import type { BoardProject } from "@repo/models";
import type { ReactNode } from "react";
import { RowDialog, type RowDialogProps } from "#kit";
import { Field } from "#ui/field.tsx";
import { BoardProjectsStore } from "./board-projects-store.ts";

export function BoardProjectDialog(props: RowDialogProps<BoardProject>): ReactNode {
  return (
    <RowDialog store={BoardProjectsStore} noun="project" {...props}>
      {(project) => <Field name="name" label="Name" autoComplete="off" defaultValue={project.name} />}
    </RowDialog>
  );
}
