import { lazyComponent } from "#ui/lazy.tsx";

// Most visits open none of these, and each needs the network anyway. So they are no part of the chat page's first load.

export const RoomDetails = lazyComponent(() =>
  import("./members/room-details.tsx").then((module) => module.RoomDetails),
);

export const RoomFormDialog = lazyComponent(() =>
  import("./room-form-dialog.tsx").then((module) => module.RoomFormDialog),
);

export const SearchResults = lazyComponent(() =>
  import("./sidebar/search-results.tsx").then((module) => module.SearchResults),
);

export const OtherRoom = lazyComponent(() =>
  import("./room/other-room.tsx").then((module) => module.OtherRoom),
);

export const PersonPicker = lazyComponent(() =>
  import("./person-picker.tsx").then((module) => module.PersonPicker),
);

export const EmojiDialog = lazyComponent(() =>
  import("./reactions/emoji-dialog.tsx").then((module) => module.EmojiDialog),
);

export const Lightbox = lazyComponent(() =>
  import("./attachments/lightbox.tsx").then((module) => module.Lightbox),
);
