import { useDroppable } from "@dnd-kit/react";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { formatName, formatNumber } from "#ui/format.ts";
import { BoardStore, type Status } from "./board-store.ts";
import { BoardTaskCard, type CardActions } from "./board-task-card.tsx";

const dots = { "to-do": "bg-line-strong", doing: "bg-accent", done: "bg-success" };

/** It follows only its cards' ids, so a change renders only its own card. */
export function BoardColumn({ status, ...actions }: { status: Status } & CardActions): ReactNode {
  const t = useT();
  const { showMore } = BoardStore.useRead();
  const count = BoardStore.useSelect(({ columns }) => columns[status].length);
  const isFiltered = BoardStore.useSelect(
    ({ filter }) => filter.isMine || filter.query !== "" || filter.projectId !== undefined,
  );
  const ids = BoardStore.useSelect(({ columns, limits }) =>
    columns[status].slice(0, limits[status]).map(({ id }) => id),
  );
  const { ref } = useDroppable({ id: status });
  const name = t(formatName(status));

  return (
    <section
      ref={ref}
      aria-label={name}
      className="flex min-w-72 flex-1 flex-col gap-2 rounded-2xl border bg-canvas p-2"
    >
      <h2 className="flex items-center gap-2 px-2 py-1.5 font-semibold">
        <span className={clsx("size-2 rounded-full", dots[status])} />
        {name} <span className="font-normal text-muted">{formatNumber(count)}</span>
      </h2>
      <ul className="flex flex-col gap-2 empty:hidden">
        {ids.map((id) => (
          <BoardTaskCard key={id} id={id} {...actions} />
        ))}
      </ul>
      {count === 0 && (
        <p className="py-6 text-center text-muted">{isFiltered ? t("Nothing matches") : t("No tasks")}</p>
      )}
      {count > ids.length && (
        <Button variant="ghost" size="small" onClick={() => showMore(status)}>
          {t("Show more")}
        </Button>
      )}
    </section>
  );
}
