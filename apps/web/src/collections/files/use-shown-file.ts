import type { Upload } from "@repo/client/collections";
import type { Collection, NewCollectionFile } from "@repo/models";
import { useEffect, useState } from "react";
import { useT } from "../../language/use-t.tsx";
import { CollectionsStore } from "../collections-store.ts";
import { Surroundings } from "../surroundings.ts";
import type { FilePlace } from "./file-actions.ts";

/** A file as a row has it, or as a change names it. */
export type FileValue = string | (NewCollectionFile & { isReady?: boolean });

export type FileValues = FileValue | readonly FileValue[] | null | undefined;

export const idOf = (file: FileValue): string => (typeof file === "string" ? file : file.id);

export type ShownFile = FilePlace & {
  name: string;
  size: number | undefined;
  /** Its upload from this device, if that has not ended well yet. */
  upload: Upload | undefined;
  /** False while another device has yet to upload it. */
  isAvailable: boolean;
  /** Addresses, if it is a picture that is available. */
  picture: { small: string; large: string } | undefined;
};

/** What the row says of a file, together with what this device knows of its upload. */
export function useShownFile({ scope }: Pick<Collection, "scope">, file: FileValue): ShownFile {
  const t = useT();
  const id = idOf(file);
  const { locate } = CollectionsStore.useRead().files;
  const local = CollectionsStore.useSelect(({ uploads }) => uploads.find((upload) => upload.id === id));
  const currentId = Surroundings.useRead().teams.useSelect(({ current }) => current?.id);
  const described = typeof file === "string" ? undefined : file;
  const { name, type = "", size } = local ?? described ?? {};
  // An SVG can hold a script, which would run as this site if its picture were opened in a tab.
  const isPicture = type.startsWith("image/") && !type.includes("svg");
  const localUrl = useObjectUrl(isPicture ? local?.content : undefined);
  const place = { id, teamId: scope === "team" ? currentId : undefined };
  const isReady = described?.isReady !== false;
  const small = local ? localUrl : isPicture && isReady && locate(place, "Thumbnail");

  return {
    ...place,
    name: name || t("File"),
    size: name ? size : undefined,
    upload: local?.isDone ? undefined : local,
    isAvailable: isReady || local !== undefined,
    picture: small ? { small, large: localUrl ?? locate(place, "File") } : undefined,
  };
}

function useObjectUrl(content: Blob | undefined): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const created = content && URL.createObjectURL(content);
    setUrl(created);
    return () => void (created && URL.revokeObjectURL(created));
  }, [content]);
  return url;
}
