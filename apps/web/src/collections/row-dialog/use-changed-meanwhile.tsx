import type { FieldValues } from "@repo/models";
import { type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import type { FormHandle } from "../../ui/form.tsx";
import { enteredIn } from "../../ui/form-controls.ts";
import { Notice } from "../../ui/notice.tsx";
import type { AnyCollectionStore, AnyRow } from "../define-collection-store.ts";
import { FieldValue } from "../field-value.tsx";

type Notices = { atFields: Record<string, ReactNode>; atTop: ReactNode[] };

/** Says which of the fields that the user has touched were changed in the row since, and to what. */
export function useChangedMeanwhile(
  store: AnyCollectionStore,
  row: AnyRow | undefined,
  form: RefObject<FormHandle<FieldValues> | null>,
): Notices {
  const t = useT();
  const { labels, relations } = store.collection;
  const previous = useRef(row);
  /** By field, whether its control has a place for a notice. */
  const [changed, setChanged] = useState<Record<string, boolean>>({});

  // By now the untouched controls have taken in the new row.
  useLayoutEffect(() => {
    const before = previous.current;
    previous.current = row;
    const element = form.current?.element;
    if (!row || !before || !element) return;
    for (const key of Object.keys(enteredIn(element, row))) {
      // Two changes to a list are merged.
      if (relations[key]?.isList || textOf(before[key]) === textOf(row[key])) continue;
      const hasPlace = element.querySelector(`[data-field="${key}"]`) !== null;
      setChanged((others) => ({ ...others, [key]: hasPlace }));
    }
  }, [row, form, relations]);

  const notices: Notices = { atFields: {}, atTop: [] };
  for (const [key, hasPlace] of Object.entries(changed)) {
    const notice = (
      <Notice key={key}>
        {hasPlace
          ? t("This was changed while you were editing. Saving will replace:")
          : t("{field} was changed while you were editing. Saving will replace:", {
              field: t(labels[key] ?? key),
            })}
        <div
          dir="auto"
          className="max-h-32 w-fit max-w-full overflow-y-auto whitespace-pre-wrap font-semibold"
        >
          <FieldValue store={store} field={key} value={row?.[key]} />
        </div>
      </Notice>
    );
    if (hasPlace) notices.atFields[key] = notice;
    else notices.atTop.push(notice);
  }
  return notices;
}

/** A file whose upload ends is still the same file. */
const textOf = (value: unknown): string =>
  JSON.stringify(value, (key, part) => (key === "isReady" ? undefined : part));
