import type { Upload } from "@repo/client/collections";
import { type Collection, type FieldValues, idsIn, isNullable } from "@repo/models";
import { wordingOf } from "@repo/models/language";
import { type ReactNode, useEffect, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { Button } from "../../ui/button.tsx";
import { formatSize } from "../../ui/format-size.ts";
import { saveFile } from "../../ui/save-file.ts";
import { CollectionsStore } from "../collections-store.ts";
import { findCollectionStore, listCollectionStores } from "../define-collection-store.ts";
import { titleOf } from "../row-title.ts";
import { ProblemCard } from "./problem-card.tsx";

/** This device may have the only copy of a photo, so it can be saved before it is discarded. */
export function RefusedUpload({ upload }: { upload: Upload }): ReactNode {
  const t = useT();
  const { id, teamId, name, size, content, failure } = upload;
  const { retry, discard } = CollectionsStore.useRead().files;
  const { correct } = CollectionsStore.useRead();
  const problems = CollectionsStore.useSelect((state) => state.problems);
  // The change that names it may have been refused as well, as for its size. It is then sent again without it.
  const inProblems = problems.flatMap(({ mutationId, change }) => {
    const collection = findCollectionStore(change.collection)?.collection;
    const row = { ...change.row, ...change.values };
    return collection ? findUses(collection, row, id, (values) => correct(mutationId, values)) : [];
  });
  const uses = useUsesOf(upload)?.concat(inProblems);
  const needed = uses?.find(({ takeOut }) => !takeOut);
  const nameUse = ({ collection, row }: Use): string => titleOf(t, collection, row);

  function discardEverywhere(): void {
    for (const { takeOut } of uses ?? []) takeOut?.();
    discard(id);
  }

  return (
    <ProblemCard
      what={uses?.[0] ? t("File for {title}", { title: nameUse(uses[0]) }) : t("File")}
      title={t("{name} ({size})", { name, size: formatSize(size) })}
      teamId={teamId}
      reason={failure ? wordingOf(t, failure).message : undefined}
      actions={
        <>
          <Button variant="secondary" size="small" isPending={!uses} onClick={discardEverywhere}>
            {t("Discard")}
          </Button>
          <Button variant="secondary" size="small" onClick={() => saveFile(name, content)}>
            {t("Save a copy")}
          </Button>
          <Button size="small" onClick={() => retry(id)}>
            {t("Try again")}
          </Button>
        </>
      }
    >
      {needed && (
        <p className="text-[13px] text-muted">
          {t("{title} needs a file. If you discard this, choose another there.", { title: nameUse(needed) })}
        </p>
      )}
    </ProblemCard>
  );
}

/** A row that names the file, and would wait for it for ever. `takeOut` is missing if its field cannot be empty. */
type Use = { collection: Collection; row: FieldValues; takeOut?(): void };

/** In the upload's own team, which may not be the current one. `undefined` while its rows are loading. */
function useUsesOf({ id, teamId }: Upload): Use[] | undefined {
  const { open } = CollectionsStore.useRead();
  const [uses, setUses] = useState<Use[]>();

  useEffect(() => {
    const opened = listCollectionStores()
      .map(({ collection }): Collection => collection)
      .filter(
        (collection) =>
          collection.scope === (teamId ? "team" : "user") && fileFieldsOf(collection).length > 0,
      )
      .map((collection) => ({ collection, live: open(collection, { teamId: teamId ?? "" }) }));
    function look(): void {
      const isLoading = opened.some(({ live }) => live.state.get().status === "loading");
      const found = opened.flatMap(({ collection, live }) =>
        live.state
          .get()
          .items.flatMap((row) => findUses(collection, row, id, (values) => live.update(row.id, values))),
      );
      setUses(isLoading ? undefined : found);
    }
    const ends = opened.flatMap(({ live }) => [live.state.subscribe(look), live.close]);
    look();
    return () => {
      for (const end of ends) end();
    };
  }, [open, id, teamId]);
  return uses;
}

const fileFieldsOf = ({ fields, relations }: Collection): [string, Collection["fields"][string]][] =>
  Object.entries(fields).filter(([key]) => relations[key]?.type === "file");

function findUses(
  collection: Collection,
  row: FieldValues,
  fileId: string,
  save: (values: FieldValues) => void,
): Use[] {
  const isIt = (file: unknown): boolean => idsIn(file).includes(fileId);
  return fileFieldsOf(collection).flatMap(([key, field]) => {
    const value = row[key];
    if (!isIt(value)) return [];
    const rest = Array.isArray(value) ? value.filter((file) => !isIt(file)) : null;
    const takeOut = (): void => save({ [key]: rest });
    return { collection, row, takeOut: rest || isNullable(field) ? takeOut : undefined };
  });
}
