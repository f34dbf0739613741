import { Building2, ChevronsUpDown, Plus } from "lucide-react";
import { type ComponentType, type ReactNode, useState } from "react";
import { useT } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { LazyMenu } from "#ui/lazy-menu.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { TeamsStore } from "./teams-store.ts";

export function TeamSwitcher(): ReactNode {
  const t = useT();
  const { status, teams, current, select } = TeamsStore.useWatch();
  const { showError } = ToastStore.useRead();
  const [opened, setOpened] = useState<{ Dialog: ComponentType<{ onClose(): void }> }>();

  // Every page has the switcher, so the form's code waits until it is wanted.
  const openDialog = (): Promise<void> =>
    import("./new-team.tsx").then(({ NewTeamDialog }) => setOpened({ Dialog: NewTeamDialog }), showError);

  // It keeps its place meanwhile, so that the navigation does not jump. An older API has no teams at all.
  return (
    <div className="flex shrink-0 items-center justify-center max-md:w-10 md:h-17 md:w-full md:items-start md:border-b">
      {status === "ready" ? (
        <LazyMenu
          trigger={
            <button
              type="button"
              aria-label={
                current ? t("Switch team: {team}", { team: current.name }) : t("Switch team: No team")
              }
              title={current?.name}
              className="flex max-w-full flex-col items-center gap-1 rounded-lg p-1 font-medium text-[11px] text-muted -outline-offset-2 hover:text-ink md:px-0"
            >
              {current ? (
                <Avatar of={current} size="small" isSquare>
                  <ChevronsUpDown className="absolute -inset-e-1 -bottom-1 size-3.5 rounded-full border bg-raised p-px" />
                </Avatar>
              ) : (
                <span className="flex size-8 items-center justify-center rounded-[30%] border border-line-strong border-dashed">
                  <Plus className="size-4" />
                </span>
              )}
              <span dir="auto" className="max-w-full truncate max-md:hidden">
                {current?.name ?? t("No team")}
              </span>
            </button>
          }
          groups={[
            teams.map(({ id, name }) => ({
              id,
              label: name,
              icon: Building2,
              isChecked: id === current?.id,
              onSelect: () => select(id),
            })),
            [{ label: t("New team"), icon: Plus, onSelect: openDialog }],
          ]}
        />
      ) : (
        <span className="m-1 size-8 rounded-[30%] bg-line" />
      )}
      {opened && <opened.Dialog onClose={() => setOpened(undefined)} />}
    </div>
  );
}
