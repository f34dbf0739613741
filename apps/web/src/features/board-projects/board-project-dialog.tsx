import { type BoardProject, roleName, roleTo } from "@repo/models";
import type { ReactNode } from "react";
import { Me, MembersField, RowDialog, type RowDialogProps, useT } from "#kit";
import { Field, SwitchField } from "#ui/field.tsx";
import { BoardProjectsStore } from "./board-projects-store.ts";

type Values = Partial<BoardProject>;

export function BoardProjectDialog(props: RowDialogProps<BoardProject>): ReactNode {
  const t = useT();
  const myId = Me.useRead().id;

  /** Whoever makes a project private does not mean to lose it. */
  function keepMe({ isPrivate, memberIds = [] }: Values, before?: Values): Values {
    return isPrivate && !before?.isPrivate ? { memberIds: [...new Set([...memberIds, myId])] } : {};
  }

  return (
    <RowDialog store={BoardProjectsStore} noun={t("project")} addValues={keepMe} {...props}>
      {(project) => (
        <div className="group flex flex-col gap-4">
          <Field name="name" label={t("Name")} autoComplete="off" defaultValue={project.name} />
          <SwitchField
            name="isPrivate"
            label={t("Private")}
            hint={t("Seen only by you, those you share it with, and any {role} or above.", {
              role: t(roleName(roleTo.manage)),
            })}
            defaultChecked={project.isPrivate}
          />
          <div className="hidden group-has-checked:block">
            <MembersField name="memberIds" label={t("Shared with")} defaultValue={project.memberIds} />
          </div>
        </div>
      )}
    </RowDialog>
  );
}
