import { FolderPlus, Lock, PanelRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { RowPanel, useOpenRow, useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { BoardProjectDialog } from "./board-project-dialog.tsx";
import { BoardProjectsStore } from "./board-projects-store.ts";

/** `undefined` is any project, and `null` none. */
type Choice = string | null | undefined;

type Props = { projectId: Choice; onChange(projectId: Choice): void };

/** Chooses whose tasks the board shows. The chosen project's panel renames, shares and deletes it. */
export function ProjectBar({ projectId, onChange }: Props): ReactNode {
  const t = useT();
  const projects = BoardProjectsStore.useSelect(({ items }) => items);
  const canCreate = BoardProjectsStore.useSelect(({ can }) => can.create);
  const chosen = BoardProjectsStore.useFind(projectId);
  const [openId, setOpenId] = useOpenRow(BoardProjectsStore);
  const [isAdding, setIsAdding] = useState(false);

  const option = (id: Choice, name: string, isPrivate = false): ReactNode => (
    <label
      key={String(id)}
      className="relative flex h-8 shrink-0 cursor-pointer items-center rounded-lg px-3 font-medium text-[13px] text-muted outline-accent-ink -outline-offset-2 hover:bg-subtle has-checked:bg-accent-soft has-checked:text-accent-ink has-focus-visible:outline-2"
    >
      <input
        type="radio"
        name="project"
        checked={id === projectId}
        onChange={() => onChange(id)}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
      />
      <bdi className="max-w-48 truncate">{name}</bdi>
      {isPrivate && <Lock aria-label={t("Private")} className="ms-1.5 size-3.5" />}
    </label>
  );

  return (
    <div className="flex items-center gap-1">
      <div
        role="radiogroup"
        aria-label={t("Show the tasks of")}
        className="flex min-w-0 gap-1 overflow-x-auto"
      >
        {option(undefined, t("All projects"))}
        {projects.map(({ id, name, isPrivate }) => option(id, name, isPrivate))}
        {projects.length > 0 && option(null, t("No project"))}
      </div>
      {canCreate && (
        <Button variant="ghost" size="small" icon={FolderPlus} onClick={() => setIsAdding(true)}>
          <span className="max-sm:sr-only">{t("New project")}</span>
        </Button>
      )}
      {chosen && (
        <Button
          variant="secondary"
          size="small"
          icon={PanelRight}
          className="ms-auto rtl:[&_svg]:-scale-x-100"
          onClick={() => setOpenId(chosen.id)}
        >
          <span className="max-sm:sr-only">{t("Open project")}</span>
        </Button>
      )}
      {isAdding && <BoardProjectDialog onClose={() => setIsAdding(false)} />}
      {openId && <RowPanel store={BoardProjectsStore} id={openId} onClose={() => setOpenId(null)} />}
    </div>
  );
}
