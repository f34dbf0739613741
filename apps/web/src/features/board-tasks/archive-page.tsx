"use client";

import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { useOpenRow, useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageFrame } from "#ui/page-frame.tsx";
import { RequireTeam } from "../teams/index.ts";
import { BoardTaskPanel } from "./board-task-panel.tsx";
import { BoardTasksStore } from "./board-tasks-store.ts";
import { TaskList } from "./task-list.tsx";

export function ArchivePage(): ReactNode {
  return (
    <RequireTeam>
      <ArchiveView />
    </RequireTeam>
  );
}

function ArchiveView(): ReactNode {
  const t = useT();
  const [openId, setOpenId] = useOpenRow(BoardTasksStore);

  return (
    <PageFrame
      isNarrow
      title={t("Archive")}
      description={t("Tasks that have left the board. They are kept on the server.")}
      actions={
        <ButtonLink
          href="/board-tasks"
          variant="secondary"
          icon={ArrowLeft}
          className="rtl:[&_svg]:-scale-x-100"
        >
          {t("Back to the board")}
        </ButtonLink>
      }
    >
      <TaskList isArchived onOpen={setOpenId} />
      {openId && <BoardTaskPanel id={openId} onClose={() => setOpenId(null)} />}
    </PageFrame>
  );
}
