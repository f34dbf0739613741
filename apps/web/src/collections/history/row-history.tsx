import { type Collection, collectionLimits, type HistoryEntry } from "@repo/models";
import { ArrowRight, ChevronDown, History } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { labelFor } from "../../ui/describe-error.ts";
import { Paged } from "../../ui/paged.tsx";
import { FieldValue } from "../field-value.tsx";
import { useAuthor, When } from "./authorship.tsx";
import { RowHistoryStore } from "./list-stores.ts";

type Props = { store: { collection: Collection } };

/** Who changed a row, from what and when. It is fetched when someone opens it. */
export function RowHistory({ store, id }: Props & { id: string }): ReactNode {
  const t = useT();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <section aria-label={t("History")} className="flex flex-col gap-4 border-t pt-4">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
        className="group flex items-center gap-2 rounded font-semibold"
      >
        <History className="size-4 text-muted" />
        {t("History")}
        <ChevronDown className="ms-auto size-4 text-muted group-aria-expanded:rotate-180" />
      </button>
      {isOpen && (
        <RowHistoryStore.Provider input={{ collection: store.collection, id }}>
          <Entries store={store} />
        </RowHistoryStore.Provider>
      )}
    </section>
  );
}

function Entries({ store }: Props): ReactNode {
  const t = useT();
  const days = collectionLimits.historyDays;
  return (
    <Paged
      list={RowHistoryStore.useWatch()}
      errorTitle={t("Could not load the history")}
      empty={<p className="text-muted">{t("No changes in the last {days, number} days.", { days })}</p>}
      className="flex flex-col gap-4"
    >
      {(entry) => <Entry key={entry.id} store={store} entry={entry} />}
    </Paged>
  );
}

function Entry({ store, entry }: Props & { entry: HistoryEntry }): ReactNode {
  const t = useT();
  const { labels } = store.collection;
  const name = useAuthor(store.collection, entry);
  const deeds = {
    create: t("Added by {name}", { name }),
    update: t("Changed by {name}", { name }),
    delete: t("Deleted by {name}", { name }),
    restore: t("Restored by {name}", { name }),
  };
  // One that a newer release added has no label here.
  const changes = Object.entries(entry.type === "update" ? entry.changes : {}).filter(([key]) => labels[key]);

  return (
    <li className="flex flex-col gap-1.5">
      <p className="flex flex-wrap items-baseline justify-between gap-x-3">
        <span className="font-medium">{deeds[entry.type]}</span>
        <When {...entry} />
      </p>
      {changes.map(([field, { from, to }]) => (
        <dl key={field} className="grid grid-cols-[6rem_1fr] gap-3 border-s-2 ps-3 text-[13px]">
          <dt className="wrap-anywhere text-muted">{labelFor(field, labels)}</dt>
          <dd className="wrap-anywhere flex min-w-0 flex-wrap items-center gap-x-2 whitespace-pre-line">
            <del dir="auto" className="min-w-0 text-muted no-underline">
              <FieldValue store={store} field={field} value={from} />
            </del>
            <ArrowRight className="size-3.5 shrink-0 text-muted rtl:-scale-x-100" />
            <ins dir="auto" className="min-w-0 no-underline">
              <FieldValue store={store} field={field} value={to} />
            </ins>
          </dd>
        </dl>
      ))}
    </li>
  );
}
