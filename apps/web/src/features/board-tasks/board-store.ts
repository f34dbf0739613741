import { type BoardTask, boardTaskStatusOptions } from "@repo/models";
import { defineStore } from "@repo/provider";
import { Me, msg, type Phrase } from "#kit";
import { searchFor } from "#ui/filter.tsx";
import { formatName } from "#ui/format.ts";
import { BoardCommentsStore } from "../board-comments/board-comments-store.ts";
import { BoardProjectsStore } from "../board-projects/board-projects-store.ts";
import { TeamMembersStore } from "../teams/members-store.ts";
import { BoardTasksStore } from "./board-tasks-store.ts";
import { byPosition, positionAt } from "./order.ts";

export type Status = BoardTask["status"];

type Place = Pick<BoardTask, "status" | "position">;
/** Without `projectId` it is any project, and with `null` none. */
type Filter = { query: string; isMine: boolean; projectId?: string | null };

type BoardState = {
  filter: Filter;
  /** The tasks that match the filter, in order, with the held one where it would land. */
  columns: Record<Status, BoardTask[]>;
  /** How many cards each column renders. */
  limits: Record<Status, number>;
  /** The card that is being moved. Nothing is written until it is dropped. */
  held: { id: string; place?: Place } | undefined;
  /** For screen readers. */
  announcement: Phrase;
  setFilter(filter: Partial<Filter>): void;
  showMore(status: Status): void;
  pickUp(id: string): void;
  moveTo(status: Status, index: number): void;
  moveBy(columns: number, rows: number): void;
  drop(): void;
  cancel(): void;
};

const cardsAtOnce = 50;

type Whereabouts = { title: string; column: Phrase; position: number; count: number };

const announcements = {
  pickedUp: (at: Whereabouts): Phrase =>
    msg("Picked up {title}: {column}, {position, number} of {count, number}.", at),
  moved: (at: Whereabouts): Phrase =>
    msg("Moved {title}: {column}, {position, number} of {count, number}.", at),
  dropped: (at: Whereabouts): Phrase =>
    msg("Dropped {title}: {column}, {position, number} of {count, number}.", at),
  putBack: (at: Whereabouts): Phrase =>
    msg("Put back {title}: {column}, {position, number} of {count, number}.", at),
};

const perColumn = <Value>(of: (status: Status) => Value): Record<Status, Value> => ({
  "to-do": of("to-do"),
  doing: of("doing"),
  done: of("done"),
});

/** How this page shows the tasks. They stay live during a move, since the held card is only laid over them. */
export const BoardStore = defineStore<BoardState>("BoardStore", ({ get, set, read, watch }) => {
  const myId = read(Me).id;
  // A store loads when it is first read. An empty board has no card that would, and may be offline by its first task.
  read(TeamMembersStore);
  read(BoardCommentsStore);
  let hasWords = searchFor("");
  // Searching thousands of tasks is too slow to repeat at each change and each step of a move.
  let found = new WeakMap<BoardTask, boolean>();

  function matches(task: BoardTask): boolean {
    const { isMine, projectId = task.projectId } = get().filter;
    if (task.projectId !== projectId || (isMine && task.assigneeId !== myId)) return false;
    const isMatch = found.get(task) ?? hasWords([task.title, task.notes]);
    found.set(task, isMatch);
    return isMatch;
  }

  function hold(held: BoardState["held"]): void {
    const { items, find, can } = stored;
    const tasks = items
      .filter(matches)
      .map((task) => (task.id === held?.id ? { ...task, ...held.place } : task))
      .sort(byPosition);
    set({
      columns: perColumn((status) => tasks.filter((task) => task.status === status)),
      held: held && can.update && find(held.id) ? held : undefined,
    });
  }

  function locate(id: string | undefined): { task: BoardTask; index: number } | undefined {
    for (const tasks of Object.values(get().columns)) {
      const task = tasks.find((one) => one.id === id);
      if (task) return { task, index: tasks.indexOf(task) };
    }
  }

  function announce(step: keyof typeof announcements, id: string): void {
    const at = locate(id);
    if (!at) return;
    const { title, status } = at.task;
    const count = get().columns[status].length;
    const column: Phrase = (t) => t(formatName(status));
    set({ announcement: announcements[step]({ title, column, position: at.index + 1, count }) });
  }

  function showMore(status: Status): void {
    set(({ limits }) => ({ limits: { ...limits, [status]: limits[status] + cardsAtOnce } }));
  }

  function moveTo(status: Status, wanted: number): void {
    const at = locate(get().held?.id);
    if (!at) return;
    const { id } = at.task;
    const others = get().columns[status].filter((task) => task.id !== id);
    const index = Math.max(0, Math.min(wanted, others.length, get().limits[status]));
    if (status === at.task.status && index === at.index) return;
    if (index === get().limits[status]) showMore(status);
    hold({ id, place: { status, position: positionAt(others, index) } });
    announce("moved", id);
  }

  let stored = watch(BoardTasksStore, (state) => {
    stored = state;
    hold(get().held);
  });
  watch(BoardProjectsStore, ({ find }) => {
    const { filter, setFilter } = get();
    if (filter.projectId && !find(filter.projectId)) setFilter({ projectId: undefined });
  });

  return {
    filter: { query: "", isMine: false },
    columns: perColumn(() => []),
    limits: perColumn(() => cardsAtOnce),
    held: undefined,
    announcement: "",
    showMore,
    moveTo,

    setFilter(filter) {
      found = new WeakMap();
      set({ filter: { ...get().filter, ...filter } });
      hasWords = searchFor(get().filter.query);
      hold(get().held);
    },
    pickUp(id) {
      hold({ id });
      announce("pickedUp", id);
    },
    moveBy(columns, rows) {
      const at = locate(get().held?.id);
      const status = at && boardTaskStatusOptions[boardTaskStatusOptions.indexOf(at.task.status) + columns];
      if (status) moveTo(status, at.index + rows);
    },
    drop() {
      const { held } = get();
      if (!held) return;
      if (held.place) stored.update(held.id, held.place);
      hold(undefined);
      announce("dropped", held.id);
    },
    cancel() {
      const { held } = get();
      if (!held) return;
      hold(undefined);
      announce("putBack", held.id);
    },
  };
});
