import type { ReactNode } from "react";
import { useT } from "../../language/use-t.tsx";
import { Surroundings } from "../surroundings.ts";

/** A change to my own rows has no team, and is at home in any. */
export function useTeamOf(teamId: string | undefined): { isHere: boolean; otherName: string | undefined } {
  return Surroundings.useRead().teams.useSelect(({ current, teams }) => {
    const isHere = teamId === undefined || teamId === current?.id;
    return { isHere, otherName: isHere ? undefined : teams.find(({ id }) => id === teamId)?.name };
  });
}

type Props = {
  /** Such as "New order". */
  what: string;
  title: ReactNode;
  teamId: string | undefined;
  reason: string | undefined;
  actions: ReactNode;
  children?: ReactNode;
};

export function ProblemCard({ what, title, teamId, reason, actions, children }: Props): ReactNode {
  const t = useT();
  const { select } = Surroundings.useRead().teams.useRead();
  const { isHere, otherName } = useTeamOf(teamId);
  const team = teamId && otherName && (
    <button
      type="button"
      dir="auto"
      title={t("Switch to this team")}
      onClick={() => select(teamId)}
      className="rounded underline underline-offset-2"
    >
      {otherName}
    </button>
  );

  return (
    <li className="flex flex-col gap-3 rounded-xl border p-3">
      <div className="wrap-anywhere">
        <p className="text-muted text-xs">
          {isHere
            ? what
            : team
              ? t.rich("{change} in {team}", { change: what, team })
              : t("{change} in a team that you have left", { change: what })}
        </p>
        <h3 dir="auto" className="line-clamp-2 w-fit font-semibold">
          {title}
        </h3>
        <p className="mt-1 text-[13px] text-danger-ink">{reason}</p>
      </div>
      {children}
      <div className="flex flex-wrap justify-end gap-2">{actions}</div>
    </li>
  );
}
