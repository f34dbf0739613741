import type { Collection } from "@repo/models";
import { Plus, X } from "lucide-react";
import { createContext, type ReactNode, useRef, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { Lazy } from "../../ui/lazy.tsx";
import { type AnyCollectionStore, untyped } from "../define-collection-store.ts";
import { oneOf } from "../row-title.ts";
import { Sections, sectionsOf } from "../sections.ts";
import { capitalize } from "../words.ts";

// A draft is a child row that is typed in its parent's "New" dialog: the child's own form, without a dialog around it.

type Write = (parentId: string) => void;

/** Returns what creates the draft's row and its own drafts. If any of them is invalid, it shows that instead. */
export type Prepare = () => Write | undefined;

/** Tells a `RowDialog` of this collection that it is a draft, and where to leave its `Prepare`. */
export const DraftContext = createContext<
  { collection: Collection; ref(prepare: Prepare | null): void } | undefined
>(undefined);

/** `drafts` is missing if the collection has no children. */
export function useDrafts(collection: Collection): { drafts: ReactNode; prepareDrafts: Prepare } {
  const children = new Set(sectionsOf(Sections.useWatch(), collection).map(({ store }) => untyped(store)));
  const [prepares] = useState(() => new Map<number, Prepare | null>());
  const lastKey = useRef(0);
  const lists = [...children].map((store) => (
    <Drafts key={store.collection.name} store={store} prepares={prepares} nextKey={() => ++lastKey.current} />
  ));

  return {
    drafts: lists.length > 0 ? lists : undefined,
    prepareDrafts() {
      // From the last, so that the focus ends on the first mistake.
      const present = [...prepares].sort(([a], [b]) => b - a).flatMap(([, prepare]) => prepare ?? []);
      const writes = present.map((prepare) => prepare()).reverse();
      if (writes.includes(undefined)) return undefined;
      return (parentId) => {
        for (const write of writes) write?.(parentId);
      };
    },
  };
}

type Props = { store: AnyCollectionStore; prepares: Map<number, Prepare | null>; nextKey(): number };

function Drafts({ store, prepares, nextKey }: Props): ReactNode {
  const t = useT();
  const {
    collection,
    options: { loadDialog },
  } = store;
  const canCreate = store.useSelect(({ can }) => can.create);
  const [keys, setKeys] = useState<number[]>([]);
  const noun = t(oneOf(collection));
  if (!canCreate || !loadDialog) return null;

  return (
    <div className="flex flex-col gap-3">
      {keys.map((key, index) => {
        const remove = (): void => setKeys((all) => all.filter((other) => other !== key));
        return (
          <fieldset key={key} className="relative flex min-w-0 flex-col gap-3 rounded-xl border bg-panel p-3">
            <legend className="float-start font-semibold">
              {t("{noun} {position, number}", { noun: capitalize(t, noun), position: index + 1 })}
            </legend>
            <IconButton
              label={t("Remove {noun} {position, number}", { noun, position: index + 1 })}
              icon={X}
              size="small"
              className="absolute top-2 inset-e-2"
              onClick={remove}
            />
            <DraftContext value={{ collection, ref: (prepare) => void prepares.set(key, prepare) }}>
              <Lazy load={loadDialog} props={{ onClose: remove }} onFail={remove} />
            </DraftContext>
          </fieldset>
        );
      })}
      <Button
        variant="secondary"
        size="small"
        icon={Plus}
        className="self-start"
        onClick={() => setKeys([...keys, nextKey()])}
      >
        {t("New {noun}", { noun })}
      </Button>
    </div>
  );
}
