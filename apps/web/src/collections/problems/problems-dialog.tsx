import type { Problem } from "@repo/client/collections";
import { MultiProvider } from "@repo/provider";
import { type ComponentType, type ReactNode, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { CollectionsStore } from "../collections-store.ts";
import {
  type AnyRow,
  findCollectionStore,
  listCollectionStores,
  type RowDialogProps,
} from "../define-collection-store.ts";
import { Surroundings } from "../surroundings.ts";
import { ProblemItem } from "./problem-item.tsx";
import { RefusedUpload } from "./refused-upload.tsx";

type Correction = { problem: Problem; Form: ComponentType<RowDialogProps<AnyRow>> };

const shownAtOnce = 50;

/** What was handed back, and what its author can do about each. */
export function ProblemsDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useT();
  const { discard } = CollectionsStore.useRead();
  const problems = CollectionsStore.useSelect((state) => state.problems);
  const uploads = CollectionsStore.useSelect((state) => state.uploads.filter(({ failure }) => failure));
  const { select } = Surroundings.useRead().teams.useRead();
  const [correction, setCorrection] = useState<Correction>();
  const [limit, setLimit] = useState(shownAtOnce);
  // A store may be provided by its own page alone. These share its rows, and load nothing until they are read.
  const [providers] = useState(() => listCollectionStores().map((store) => store.Provider));

  async function correct(problem: Problem): Promise<void> {
    const Form = await findCollectionStore(problem.change.collection)?.options.loadDialog?.();
    // Its pickers offer the rows and members of the current team.
    if (problem.teamId) select(problem.teamId);
    setCorrection(Form && { problem, Form });
  }

  function discardAll(): void {
    for (const { mutationId } of problems) discard(mutationId);
  }

  return (
    <MultiProvider providers={providers}>
      <Dialog title={t("Not saved")} description={t("Kept here until you decide.")} onClose={onClose}>
        <ul className="flex flex-col gap-3">
          {problems.slice(0, limit).map((problem) => (
            <ProblemItem key={problem.mutationId} problem={problem} onCorrect={() => correct(problem)} />
          ))}
          {uploads.map((upload) => (
            <RefusedUpload key={upload.id} upload={upload} />
          ))}
        </ul>
        {problems.length > 1 && (
          <div className="flex justify-end gap-2">
            {problems.length > limit && (
              <Button variant="secondary" onClick={() => setLimit(limit + shownAtOnce)}>
                {t("Show more")}
              </Button>
            )}
            <Button variant="secondary" onClick={discardAll}>
              {uploads.length > 0 ? t("Discard all changes") : t("Discard all")}
            </Button>
          </div>
        )}
      </Dialog>
      {correction && (
        <correction.Form problem={correction.problem} onClose={() => setCorrection(undefined)} />
      )}
    </MultiProvider>
  );
}
