import type { ComponentProps, ReactNode } from "react";

/** Hidden: a button opens it through its ref. */
export function FileInput({
  onFiles,
  ...input
}: ComponentProps<"input"> & { onFiles(files: File[]): void }): ReactNode {
  return (
    <input
      type="file"
      hidden
      onChange={({ target }) => {
        onFiles([...(target.files ?? [])]);
        // Otherwise choosing the same file again would not count as a change.
        target.value = "";
      }}
      {...input}
    />
  );
}
