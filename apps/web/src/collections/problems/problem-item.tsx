import type { Change, Problem } from "@repo/client/collections";
import type { ReactNode } from "react";
import { useT } from "../../language/use-t.tsx";
import { ActionButton } from "../../ui/action-button.tsx";
import { Button } from "../../ui/button.tsx";
import { CollectionsStore } from "../collections-store.ts";
import { findCollectionStore } from "../define-collection-store.ts";
import { ChangeTitle, describeChange } from "./change-words.tsx";
import { ProblemCard, useTeamOf } from "./problem-card.tsx";
import { BothValues, MyValues } from "./problem-values.tsx";
import { reasonOf } from "./reason.ts";

type Props = { problem: Problem; onCorrect(): Promise<void> };

export function ProblemItem({ problem, onCorrect }: Props): ReactNode {
  const t = useT();
  const { kind, change, changes, followers, teamId } = problem;
  const later = followers.flatMap((entry) => [entry, ...(entry.others ?? [])]);
  const others = [...changes.filter((one) => one !== change), ...later];

  return (
    <ProblemCard
      what={describeChange(t, change)}
      title={<ChangeTitle change={change} teamId={teamId} />}
      teamId={teamId}
      reason={reasonOf(t, problem)}
      actions={<Actions problem={problem} onCorrect={onCorrect} />}
    >
      {kind === "conflict" ? <BothValues problem={problem} /> : <MyValues problem={problem} />}
      {others.length > 0 && <GoesAlong changes={others} teamId={teamId} />}
    </ProblemCard>
  );
}

const mostListed = 10;

function GoesAlong({ changes, teamId }: { changes: Change[]; teamId: string | undefined }): ReactNode {
  const t = useT();
  return (
    <div className="rounded-lg bg-subtle p-2.5 text-[13px]">
      <p className="mb-1 font-medium">{t("Saved or discarded with it")}</p>
      {changes.slice(0, mostListed).map((change, index) => (
        <p key={index} className="truncate">
          <span className="text-muted">{t("{change}:", { change: describeChange(t, change) })}</span>{" "}
          <bdi>
            <ChangeTitle change={change} teamId={teamId} />
          </bdi>
        </p>
      ))}
      {changes.length > mostListed && (
        <p className="text-muted">
          {t("And {count, plural, one {# more} other {# more}}", { count: changes.length - mostListed })}
        </p>
      )}
    </div>
  );
}

function Actions({ problem: { mutationId, kind, change, failure, teamId }, onCorrect }: Props): ReactNode {
  const t = useT();
  const { keepMine, keepTheirs, addAgain, retry, discard } = CollectionsStore.useRead();
  const { isHere, otherName } = useTeamOf(teamId);
  const store = findCollectionStore(change.collection);
  const isBadEdit = change.type === "update" && !change.namedChange && change.row && failure.fields;
  const canCorrect = (kind === "creation" || isBadEdit) && store?.options.loadDialog && (isHere || otherName);
  const canAddAgain = kind === "deleted" && !store?.collection.serverOnly.includes("create");
  const offer = (label: string, action: (mutationId: string) => void, isMain = false): ReactNode => (
    <Button variant={isMain ? "primary" : "secondary"} size="small" onClick={() => action(mutationId)}>
      {label}
    </Button>
  );

  if (kind === "conflict") {
    // Neither stands out, since each overwrites someone's work.
    return (
      <>
        {offer(t("Keep mine"), keepMine)}
        {offer(t("Keep theirs"), keepTheirs)}
      </>
    );
  }
  return (
    <>
      {offer(t("Discard"), discard)}
      {canAddAgain ? offer(t("Add it again"), addAgain, true) : offer(t("Try again"), retry, !canCorrect)}
      {canCorrect && (
        <ActionButton size="small" action={onCorrect}>
          {t("Correct it")}
        </ActionButton>
      )}
    </>
  );
}
