import { bareOf, type Collection, collectionLimits, type NewCollectionFile } from "@repo/models";
import { clsx } from "clsx";
import { Upload } from "lucide-react";
import {
  type DragEvent,
  type ReactNode,
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { z } from "zod";
import { FileInput } from "../../ui/file-input.tsx";
import { FormContext } from "../../ui/form.tsx";
import { shownBy } from "../../ui/form-controls.ts";
import { formatNumber } from "../../ui/format.ts";
import { FileItem } from "./file-item.tsx";
import { fileGridClass } from "./file-list.tsx";
import { usePickedFiles } from "./use-picked-files.ts";
import { type FileValues, idOf } from "./use-shown-file.ts";

type Props = {
  name: string;
  label: string;
  hint?: string;
  /** That of the collection which has the field. */
  store: { collection: Collection; useRead(): { addFile(file: File): NewCollectionFile } };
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
  const field = props.store.collection.fields[props.name];
  const list = field && bareOf(field);
  const max = list instanceof z.ZodArray ? Number(list._zod.bag.maximum) : undefined;
  return <Picker {...props} isList max={max || collectionLimits.listedFiles} />;
}

function Picker(props: Props & { isList: boolean; max: number }): ReactNode {
  const { name, label, hint, store, defaultValue, accept, isList, max } = props;
  const id = useId();
  const { addFile } = store.useRead();
  const stored = [defaultValue ?? []].flat();
  const { files: all, change, reset } = usePickedFiles(stored);
  // Someone else may have set a single file while this user picked theirs.
  const files = isList ? all : all.slice(-1);
  const [leftOut, setLeftOut] = useState(0);
  const [isOver, setIsOver] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const carrier = useRef<HTMLSelectElement>(null);
  const ids = files.map(idOf);
  const refusal = useContext(FormContext).fields[name]?.[0];
  const limit = isList ? `At most ${formatNumber(max)} files` : "Only one file fits";
  const error = leftOut > 0 ? `${limit}, so ${formatNumber(leftOut)} could not be added` : refusal;
  const note = error ?? (isList && files.length >= max ? limit : hint);

  useLayoutEffect(() => {
    // By this, `enteredIn` knows whether the user has changed anything.
    const entries = JSON.stringify(stored.map(idOf));
    if (carrier.current) shownBy.set(carrier.current, { initial: entries, entries });
  });
  useEffect(() => {
    const form = carrier.current?.form;
    form?.addEventListener("reset", reset);
    return () => form?.removeEventListener("reset", reset);
  });

  function edit(...edits: Parameters<typeof change>): void {
    change(...edits);
    // Tells the form and its dialog, as typing would.
    carrier.current?.dispatchEvent(new Event("change", { bubbles: true }));
  }

  function add(picked: File[]): void {
    const taken = picked.slice(0, isList ? Math.max(0, max - files.length) : 1);
    setLeftOut(picked.length - taken.length);
    if (taken.length > 0) edit(isList ? [] : all, taken.map(addFile));
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") add([...event.dataTransfer.files]);
  }

  return (
    <fieldset
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
      className="flex min-w-0 flex-col gap-1.5"
    >
      <legend className="mb-1.5 font-medium">{label}</legend>
      {files.length > 0 && (
        <ul className={fileGridClass}>
          {files.map((file) => (
            <FileItem
              key={idOf(file)}
              collection={store.collection}
              file={file}
              onRemove={() => {
                setLeftOut(0);
                edit(isList ? [file] : all);
                document.getElementById(id)?.focus();
              }}
            />
          ))}
        </ul>
      )}
      <button
        id={id}
        type="button"
        aria-describedby={note && `${id}-note`}
        onClick={() => picker.current?.click()}
        className={clsx(
          "flex h-14 items-center justify-center gap-2 rounded-xl border border-dashed text-muted hover:bg-subtle",
          isOver ? "border-accent-ink bg-accent-soft" : error ? "border-danger-ink" : "border-line-strong",
        )}
      >
        <Upload className="size-4" />
        <span>
          <span className="font-medium text-accent-ink">
            {isList ? "Choose files" : files.length > 0 ? "Choose another file" : "Choose a file"}
          </span>
          <span className="pointer-coarse:hidden"> or drop {isList ? "them" : "it"} here</span>
        </span>
      </button>
      <FileInput ref={picker} aria-label={label} accept={accept} multiple={isList} onFiles={add} />
      {/* One control for any number of ids, so that the form also finds an empty list. */}
      <select
        ref={carrier}
        hidden
        name={name}
        multiple={isList}
        value={isList ? ids : ids.join()}
        aria-invalid={Boolean(refusal)}
        onChange={() => {}}
      >
        {ids.map((value) => (
          <option key={value} value={value} />
        ))}
      </select>
      {note && (
        <p
          id={`${id}-note`}
          role={error && "alert"}
          className={clsx("text-[13px]", error ? "text-danger-ink" : "text-muted")}
        >
          {note}
        </p>
      )}
    </fieldset>
  );
}
