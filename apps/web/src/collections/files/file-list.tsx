import type { Collection } from "@repo/models";
import type { ReactNode } from "react";
import { FileItem } from "./file-item.tsx";
import { type FileValues, idOf } from "./use-shown-file.ts";

export const fileGridClass = "grid grid-cols-[repeat(auto-fill,minmax(min(14rem,100%),1fr))] gap-2";

/**
 * The files of a `file()` or `files()` field, to look at and download.
 *
 * @example <FileList store={OrdersStore} files={order.photos} />
 */
export function FileList({
  store,
  files,
}: {
  store: { collection: Collection };
  files: FileValues;
}): ReactNode {
  const list = [files ?? []].flat();
  return (
    list.length > 0 && (
      <ul className={fileGridClass}>
        {list.map((file) => (
          <FileItem key={idOf(file)} collection={store.collection} file={file} />
        ))}
      </ul>
    )
  );
}
