"use client";

import { type BoardTask, boardTaskStatusOptions } from "@repo/models";
import { Archive, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { DeleteRowDialog, msg, RecentlyDeleted, useOpenRow, useT, WhenLoaded } from "#kit";
import { Button, ButtonLink } from "#ui/button.tsx";
import { SearchField } from "#ui/field.tsx";
import { FilterSelect } from "#ui/filter.tsx";
import { PageFrame } from "#ui/page-frame.tsx";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { ProjectBar } from "../board-projects/index.ts";
import { RequireTeam } from "../teams/index.ts";
import { BoardColumn } from "./board-column.tsx";
import { BoardStore } from "./board-store.ts";
import type { CardActions } from "./board-task-card.tsx";
import { BoardTaskDialog } from "./board-task-dialog.tsx";
import { BoardTaskPanel } from "./board-task-panel.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";
import { DragArea } from "./drag-area.tsx";
import { TaskList } from "./task-list.tsx";

export function BoardTasksPage(): ReactNode {
  return (
    <RequireTeam>
      <BoardStore.Provider>
        <Board />
      </BoardStore.Provider>
    </RequireTeam>
  );
}

function Board(): ReactNode {
  const t = useT();
  const canCreate = BoardTasksStore.useSelect(({ can }) => can.create);
  const isTooLarge = BoardTasksStore.useSelect((state) => state.isTooLarge);
  const projectId = BoardStore.useSelect(({ filter }) => filter.projectId);
  const [openId, setOpenId] = useOpenRow(BoardTasksStore);
  const [editing, setEditing] = useState<BoardTask | "new">();
  const [deleting, setDeleting] = useState<BoardTask>();

  return (
    <PageFrame
      title={t("Board")}
      description={t("Your team's tasks, live. It works offline too.")}
      actions={
        <>
          {canCreate && (
            <Button icon={Plus} onClick={() => setEditing("new")}>
              {t("New task")}
            </Button>
          )}
          <ButtonLink href="/board-tasks/archive" variant="secondary" icon={Archive}>
            {t("Archive")}
          </ButtonLink>
          <RecentlyDeleted stores={[BoardTasksStore, BoardProjectsStore]} />
        </>
      }
    >
      {isTooLarge ? (
        <TaskList isArchived={false} onOpen={setOpenId} />
      ) : (
        <Columns onOpen={setOpenId} onEdit={setEditing} onDelete={setDeleting} />
      )}
      {openId && <BoardTaskPanel id={openId} onClose={() => setOpenId(null)} />}
      {editing && (
        <BoardTaskDialog
          {...(editing === "new" ? { initial: { projectId } } : { row: editing })}
          onClose={() => setEditing(undefined)}
        />
      )}
      {deleting && (
        <DeleteRowDialog store={BoardTasksStore} row={deleting} onClose={() => setDeleting(undefined)} />
      )}
    </PageFrame>
  );
}

function Columns(actions: CardActions): ReactNode {
  const t = useT();
  const { setFilter } = BoardStore.useRead();
  const projectId = BoardStore.useSelect(({ filter }) => filter.projectId);

  return (
    <>
      <ProjectBar projectId={projectId} onChange={(projectId) => setFilter({ projectId })} />
      <div className="-mt-3 flex gap-2 max-[360px]:flex-col">
        <SearchField
          label={t("Search tasks")}
          onSearch={(query) => setFilter({ query })}
          className="flex-1"
        />
        <FilterSelect
          label={t("Tasks")}
          options={[msg("Assigned to me")]}
          onChange={(option) => setFilter({ isMine: option !== "" })}
        />
      </div>
      <WhenLoaded store={BoardTasksStore}>
        <DragArea>
          <section
            aria-label={t("Columns")}
            // biome-ignore lint/a11y/noNoninteractiveTabindex: a viewer's keyboard needs it to scroll.
            tabIndex={0}
            className="-mx-4 flex flex-1 gap-3 overflow-x-auto px-4 -outline-offset-2"
          >
            {boardTaskStatusOptions.map((status) => (
              <BoardColumn key={status} status={status} {...actions} />
            ))}
          </section>
        </DragArea>
      </WhenLoaded>
    </>
  );
}
