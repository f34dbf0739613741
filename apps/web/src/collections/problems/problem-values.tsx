import type { Problem } from "@repo/client/collections";
import { idsIn } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "../../language/use-t.tsx";
import { CollectionsStore } from "../collections-store.ts";
import { findCollectionStore } from "../define-collection-store.ts";
import { FieldValue, PlainValue } from "../field-value.tsx";
import { ChangeTitle } from "./change-words.tsx";
import { useTeamOf } from "./problem-card.tsx";
import { labelIn } from "./reason.ts";

const valueClass = "wrap-anywhere min-w-0 whitespace-pre-wrap not-has-[ul]:w-fit";

/** What was entered, so that it can be copied. */
export function MyValues({ problem }: { problem: Problem }): ReactNode {
  const t = useT();
  const { collection, type, values } = problem.change;
  const isBlank = (value: unknown): boolean => [value ?? []].flat().join() === "";
  const { show } = findCollectionStore(collection)?.options ?? {};
  // A `show` that gives `null` is for a field that the page never puts into words, such as a card's position.
  const shown = Object.entries(values).filter(([field, value]) =>
    isBlank(value) ? type !== "create" : show?.[field]?.(value ?? "") !== null,
  );

  return (
    shown.length > 0 && (
      <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1 text-[13px]">
        {shown.map(([field, value]) => (
          <div key={field} className="contents">
            <dt className="text-muted">{t(labelIn(collection, field))}</dt>
            <dd dir="auto" className={`${valueClass} has-[>ul]:col-span-2`}>
              <Value problem={problem} field={field} value={value} />
            </dd>
          </div>
        ))}
      </dl>
    )
  );
}

/** Each field in conflict, as I wanted it and as it is stored. */
export function BothValues({ problem }: { problem: Problem }): ReactNode {
  const t = useT();
  const { change, theirs } = problem;
  const rest = Object.keys(change.values).filter((field) => !(field in theirs));
  const side = (name: string, content: ReactNode): ReactNode => (
    <div className="rounded-lg bg-subtle p-2.5">
      <dt className="text-muted text-xs">{name}</dt>
      <dd dir="auto" className={valueClass}>
        {content}
      </dd>
    </div>
  );

  return (
    <div className="flex flex-col gap-3 text-[13px]">
      {Object.entries(theirs).map(([field, value]) => (
        <div key={field}>
          <h4 className="mb-1 font-medium">{t(labelIn(change.collection, field))}</h4>
          <dl className="grid grid-cols-2 gap-2">
            {side(
              t("Mine", { $context: "value in a conflict" }),
              change.type === "delete" ? (
                <i>{t("Deleted with the rest")}</i>
              ) : (
                <Value problem={problem} field={field} value={change.values[field]} />
              ),
            )}
            {side(
              t("Theirs", { $context: "value in a conflict" }),
              <Value problem={problem} field={field} value={value} />,
            )}
          </dl>
        </div>
      ))}
      {rest.length > 0 && <p className="text-muted">{t("The rest of your edit is saved either way.")}</p>}
    </div>
  );
}

function Value({ problem, field, value }: { problem: Problem; field: string; value: unknown }): ReactNode {
  const { change, teamId } = problem;
  const { isHere } = useTeamOf(teamId);
  const store = findCollectionStore(change.collection);
  const relation = change.namedChange ? undefined : store?.collection.relations[field];
  // It may name a row that was handed back too, which no store has.
  const unsaved = CollectionsStore.useSelect(({ problems }) =>
    relation?.type === "row"
      ? problems
          .flatMap(({ changes }) => changes)
          .find(({ type, rowId }) => type === "create" && rowId === value)
      : undefined,
  );

  if (unsaved) return <ChangeTitle change={unsaved} teamId={teamId} />;
  if (change.namedChange)
    return (
      <PlainValue value={value} field={store?.collection.namedChanges[change.namedChange]?.input?.[field]} />
    );
  // The stores know the rows, people and files of the current team alone.
  if (!store || (relation && !isHere && idsIn(value).length > 0)) return <PlainValue value={value} />;
  return <FieldValue store={store} field={field} value={value} />;
}
