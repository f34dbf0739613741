// `#kit`: what a feature needs of the web app's machinery, besides `#ui/*`. docs/kit.md has an example of each name.

export { together } from "@repo/client/collections";
export { ChildList } from "../collections/child-list.tsx";
export { CollectionList, type RowProps } from "../collections/collection-list.tsx";
export { defineCollectionStore, type RowDialogProps } from "../collections/define-collection-store.ts";
export { DeleteRowDialog } from "../collections/delete-row-dialog.tsx";
export { FieldValue } from "../collections/field-value.tsx";
export { FileField, FilesField } from "../collections/files/file-field.tsx";
export { FileList } from "../collections/files/file-list.tsx";
export { MemberName, MemberNames, RowName, useRowTitle } from "../collections/names.tsx";
export { MemberField, MembersField, RefField } from "../collections/pickers.tsx";
export { RowDialog } from "../collections/row-dialog/row-dialog.tsx";
export { ChildSections, RowPanel } from "../collections/row-panel.tsx";
export { RowStatus } from "../collections/row-status.tsx";
export type { SectionProps } from "../collections/sections.ts";
export { useOpenRow } from "../collections/use-open-row.ts";
export { WhenLoaded } from "../collections/when-loaded.tsx";
export { type Feature, Features } from "../shell/feature.ts";
export { homePath } from "../shell/home-path.ts";
export { ApiClient, ApiUrl, type InputOf } from "../state/api-client.ts";
export { browserStorage, tryToStore } from "../state/browser-storage.ts";
export { ConnectionStore, useIsConnected } from "../state/connection-store.ts";
export { defineRouteStore } from "../state/define-route-store.ts";
export { hasCode } from "../state/has-code.ts";
export { Me } from "../state/me.ts";
export { onWindowEvent } from "../state/on-window-event.ts";
export { type PagedList, pagedList } from "../state/paged-list.ts";
export { UnsentStore } from "../state/unsent-store.ts";
