import { Upload } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { Button } from "../../ui/button.tsx";
import { FileInput } from "../../ui/file-input.tsx";
import type { AnyCollectionStore, AnyRow } from "../define-collection-store.ts";
import { midSentence } from "../words.ts";
import { LeftOut, maxFilesOf } from "./room.tsx";

type Props = { store: AnyCollectionStore; row: AnyRow; field: string };

/** Adds to a stored row's `files()` field at once, with no form. */
export function AddFilesButton({ store, row, field }: Props): ReactNode {
  const t = useT();
  const { addFile, update } = store.useRead();
  const picker = useRef<HTMLInputElement>(null);
  const [leftOut, setLeftOut] = useState(0);
  const max = maxFilesOf(store.collection, field);
  const label = t("Add {field}", { field: midSentence(t, t(store.collection.labels[field] ?? field)) });

  function add(picked: File[]): void {
    const held = [row[field] ?? []].flat();
    const taken = picked.slice(0, Math.max(0, max - held.length));
    setLeftOut(picked.length - taken.length);
    update(row.id, { [field]: [...held, ...taken.map(addFile)] });
  }

  return (
    <>
      <Button
        variant="secondary"
        size="small"
        icon={Upload}
        className="self-start"
        onClick={() => picker.current?.click()}
      >
        {label}
      </Button>
      <FileInput ref={picker} multiple onFiles={add} />
      <LeftOut count={leftOut} max={max} />
    </>
  );
}
