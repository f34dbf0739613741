import { type Collection, type FieldValues, hasRole } from "@repo/models";
import { useState } from "react";
import { Me } from "../../state/me.ts";
import { Surroundings } from "../surroundings.ts";
import { defaultsOf } from "./row-values.ts";

/** What a new row's form starts with. It names me if the row could otherwise vanish from my sight as I add it. */
export function useDefaults(collection: Collection): FieldValues {
  const myId = Me.useRead().id;
  const myRole = Surroundings.useRead().teams.useSelect(({ current }) => current?.role);

  const [defaults] = useState(() => {
    const mine = (collection.visibleTo ?? []).filter(({ role }) => !role || hasRole(myRole, role));
    const key = mine.every(({ namedIn }) => namedIn) ? mine[0]?.namedIn : undefined;
    return {
      ...defaultsOf(collection),
      ...(key && { [key]: collection.relations[key]?.isList ? [myId] : myId }),
    };
  });
  return defaults;
}
