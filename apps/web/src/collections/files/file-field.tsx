import type { Collection } from "@repo/models";
import { clsx } from "clsx";
import { Upload } from "lucide-react";
import { type DragEvent, type ReactNode, useRef, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { Labelled, type Labels } from "../../ui/field.tsx";
import { FileInput } from "../../ui/file-input.tsx";
import { reportEdit } from "../../ui/form-controls.ts";
import { untyped } from "../define-collection-store.ts";
import { standsFor, useFormReset } from "../hidden-input.ts";
import { FileItem } from "./file-item.tsx";
import { fileGridClass } from "./file-list.tsx";
import { LeftOut, maxFilesOf } from "./room.tsx";
import { usePickedFiles } from "./use-picked-files.ts";
import { type FileValue, type FileValues, idOf } from "./use-shown-file.ts";

type Props = Labels & {
  /** That of the collection which has the field. */
  store: { collection: Collection };
  defaultValue?: FileValues;
  /** What the device's picker offers, such as `image/*`. */
  accept?: string;
};

/** A `Field` for a `file()`. Its upload starts at once, or else when the device is online. */
export function FileField(props: Props): ReactNode {
  return <Picker {...props} isList={false} max={1} />;
}

/** A `Field` for `files()`. */
export function FilesField(props: Props): ReactNode {
  return <Picker {...props} isList max={maxFilesOf(props.store.collection, props.name)} />;
}

function Picker(props: Props & { isList: boolean; max: number }): ReactNode {
  const t = useT();
  const { name, label, hint, store, defaultValue, accept, isList, max } = props;
  const { addFile } = untyped(store).useRead();
  const stored = [defaultValue ?? []].flat();
  const { files: all, change, reset } = usePickedFiles(stored);
  // Someone else may have set a single file while this user picked theirs.
  const files = isList ? all : all.slice(-1);
  const ids = files.map(idOf);
  const untouched = ids.join() === stored.map(idOf).join() ? "" : undefined;
  const [leftOut, setLeftOut] = useState(0);
  const [isOver, setIsOver] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const hidden = useRef<HTMLInputElement>(null);

  useFormReset(hidden, reset);

  function add(picked: File[]): void {
    const taken = picked.slice(0, isList ? Math.max(0, max - files.length) : 1);
    setLeftOut(picked.length - taken.length);
    if (taken.length === 0) return;
    change(isList ? [] : all, taken.map(addFile));
    reportEdit(hidden.current);
  }

  function remove(file: FileValue): void {
    setLeftOut(0);
    change(isList ? [file] : all);
    reportEdit(hidden.current);
    picker.current?.focus();
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") add([...event.dataTransfer.files]);
  }

  const choose = (
    <span className="font-medium text-accent-ink">
      {isList ? t("Choose files") : files.length > 0 ? t("Choose another file") : t("Choose a file")}
    </span>
  );

  return (
    <Labelled name={name} label={label} hint={hint}>
      {(control) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only takes drops; keyboards have the input.
        <div onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag} className="flex flex-col gap-2">
          {files.length > 0 && (
            <ul className={fileGridClass}>
              {files.map((file) => (
                <FileItem
                  key={idOf(file)}
                  collection={store.collection}
                  file={file}
                  onRemove={() => remove(file)}
                />
              ))}
            </ul>
          )}
          <div
            className={clsx(
              "relative flex min-h-14 items-center justify-center gap-2 rounded-xl border border-dashed px-3 text-muted outline-accent-ink hover:bg-subtle has-focus-visible:outline-2",
              isOver
                ? "border-accent-ink bg-accent-soft"
                : control["aria-invalid"]
                  ? "border-danger-ink"
                  : "border-line-strong",
            )}
          >
            <Upload className="size-4 shrink-0" />
            <span className="pointer-coarse:hidden">
              {isList
                ? t.rich("{choose} or drop them here", { choose })
                : t.rich("{choose} or drop it here", { choose })}
            </span>
            <span className="not-pointer-coarse:hidden">{choose}</span>
            <FileInput
              {...control}
              ref={picker}
              hidden={false}
              title=""
              accept={accept}
              multiple={isList}
              onFiles={add}
              className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
            />
          </div>
          <LeftOut count={leftOut} max={max} />
          {ids.map((value) => (
            <input key={value} type="hidden" name={name} value={value} data-untouched={untouched} />
          ))}
          {/* It stands for no files. */}
          <input ref={hidden} type="hidden" name={name} {...standsFor(control)} data-untouched={untouched} />
        </div>
      )}
    </Labelled>
  );
}
