"use client";

import { type BoardTask, boardTaskStatusOptions } from "@repo/models";
import { Layers, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CollectionList } from "../../collections/collection-list.tsx";
import { Button } from "../../ui/button.tsx";
import { SearchField } from "../../ui/field.tsx";
import { FilterSelect, hasWords } from "../../ui/filter.tsx";
import { PageFrame } from "../../ui/page-frame.tsx";
import { EmptyState } from "../../ui/states.tsx";
import { RequireTeam } from "../teams/index.ts";
import { BoardTaskDialog } from "./board-task-dialog.tsx";
import { BoardTaskRow } from "./board-task-row.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";

export function BoardTasksPage(): ReactNode {
  return (
    <RequireTeam>
      <BoardTasksView />
    </RequireTeam>
  );
}

function BoardTasksView(): ReactNode {
  const canCreate = BoardTasksStore.useSelect(({ can }) => can.create);
  const [query, setQuery] = useState("");
  const [filter, setFilter] = useState("");
  const [editing, setEditing] = useState<BoardTask | "new">();

  const matches = (row: BoardTask): boolean =>
    (filter === "" || row.status === filter) &&
    hasWords([row.title, row.notes, row.status, row.dueOn], query);

  return (
    <PageFrame
      isNarrow
      title="Board tasks"
      description="Shared with your team, as they change."
      actions={
        canCreate && (
          <Button icon={Plus} onClick={() => setEditing("new")}>
            New board task
          </Button>
        )
      }
    >
      <div className="flex gap-2">
        <SearchField label="Search board tasks" onSearch={setQuery} className="flex-1" />
        <FilterSelect label="Status" options={boardTaskStatusOptions} onChange={setFilter} />
      </div>
      <CollectionList
        store={BoardTasksStore}
        select={(rows) => rows.filter(matches).reverse()}
        Row={BoardTaskRow}
        onEdit={setEditing}
        empty={
          <EmptyState
            icon={Layers}
            title="No board tasks yet"
            description="They show here as they are added."
          />
        }
      />
      {editing && (
        <BoardTaskDialog
          row={editing === "new" ? undefined : editing}
          onClose={() => setEditing(undefined)}
        />
      )}
    </PageFrame>
  );
}
