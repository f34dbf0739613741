import type { User } from "@repo/models";
import { UserRoundSearch } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Dialog } from "#ui/dialog.tsx";
import { Paged } from "#ui/paged.tsx";
import { SearchField } from "#ui/search-field.tsx";
import { EmptyState } from "#ui/states.tsx";
import { useMyId } from "../auth/me-store.ts";
import { PeopleStore } from "../people/people-store.ts";
import { PersonRow } from "./person-row.tsx";

type Props = { title: string; onClose(): void; renderAction(user: User): ReactNode };

/** A dialog that searches everyone else, with one action beside each. */
export function PersonPicker({ title, onClose, renderAction }: Props): ReactNode {
  const t = useT();
  const myId = useMyId();

  return (
    <Dialog title={title} onClose={onClose}>
      <PeopleStore.Provider>
        <PeopleStore.Consumer>
          {(people) => (
            <>
              <SearchField label={t("Search people")} onSearch={people.search} />
              <div className="relative -m-2 flex h-80 flex-col overflow-y-auto">
                <Paged
                  list={{ ...people, items: people.items.filter(({ id }) => id !== myId) }}
                  errorTitle={t("People did not load")}
                  empty={
                    <EmptyState
                      icon={UserRoundSearch}
                      title={t("Nobody found")}
                      description={t("Try another name.")}
                    />
                  }
                >
                  {(user) => (
                    <PersonRow key={user.id} user={user}>
                      {renderAction(user)}
                    </PersonRow>
                  )}
                </Paged>
              </div>
            </>
          )}
        </PeopleStore.Consumer>
      </PeopleStore.Provider>
    </Dialog>
  );
}
