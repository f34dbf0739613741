import type { Collection } from "@repo/models";
import { createContext } from "react";

/** What a picker knows of the `RowDialog` around it. In any other form it is empty. */
export const RowFormContext = createContext<{
  collection?: Collection;
  /** The row being edited, which is not offered as its own target. */
  rowId?: string;
  /** The parent's field, when the row is being added under that parent, so that there is nothing to pick. */
  settledField?: string;
}>({});
