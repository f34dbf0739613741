import type { Collection } from "@repo/models";
import { msg } from "@repo/models/language";
import { ApiClient } from "../../state/api-client.ts";
import { ExplainedError } from "../../ui/describe-error.ts";
import { CollectionsStore } from "../collections-store.ts";
import { Surroundings } from "../surroundings.ts";
import { routeOf } from "./call-route.ts";

const patienceMs = 5000;

/** Undoes a row's deletion, in the team that is the current one now. */
export function useRestore({ names }: Collection): (id: string) => Promise<void> {
  const { api } = ApiClient.useRead();
  const teamId = Surroundings.useRead().teams.useSelect(({ current }) => current?.id);
  const { isQueued } = CollectionsStore.useRead();

  return async (id) => {
    // Otherwise the deletion would arrive second, and stand.
    for (const start = Date.now(); isQueued(id); await new Promise((resolve) => setTimeout(resolve, 100))) {
      if (Date.now() - start > patienceMs) {
        throw new ExplainedError(
          msg("The deletion has not reached the server yet. Once it has, undo it under Recently deleted."),
        );
      }
    }
    await routeOf(api, names.restore)({ teamId, id });
  };
}
