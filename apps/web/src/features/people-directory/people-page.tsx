"use client";

import type { User } from "@repo/models";
import { clsx } from "clsx";
import { UserRoundSearch } from "lucide-react";
import type { ReactNode } from "react";
import { Features, useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { SearchField } from "#ui/field.tsx";
import { cardClass, cardGridClass, PageFrame } from "#ui/page-frame.tsx";
import { Paged } from "#ui/paged.tsx";
import { EmptyState, Skeleton } from "#ui/states.tsx";
import { useMyId } from "../auth/me-store.ts";
import { UserAvatar } from "../people/index.ts";
import { PeopleStore } from "../people/people-store.ts";

export function PeoplePage(): ReactNode {
  return (
    <PeopleStore.Provider>
      <People />
    </PeopleStore.Provider>
  );
}

function People(): ReactNode {
  const t = useT();
  const people = PeopleStore.useWatch();

  return (
    <PageFrame
      title={t("People")}
      description={t("Everyone here, and who is online now.")}
      actions={<SearchField label={t("Search people")} onSearch={people.search} className="flex-1 sm:w-64" />}
    >
      <Paged
        list={people}
        className={cardGridClass}
        errorTitle={t("People did not load")}
        loading={<Skeleton count={6} className={cardGridClass} itemClassName={clsx(cardClass, "h-36")} />}
        empty={
          <EmptyState
            icon={UserRoundSearch}
            title={t("Nobody found")}
            description={t("No name matches “{query}”.", { query: people.query })}
          />
        }
      >
        {(user) => <PersonCard key={user.id} user={user} />}
      </Paged>
    </PageFrame>
  );
}

function PersonCard({ user }: { user: User }): ReactNode {
  const t = useT();
  const isMe = useMyId() === user.id;
  const features = Features.useRead();

  return (
    <li className={clsx(cardClass, "flex flex-col gap-3")}>
      <div className="flex items-center gap-3">
        <UserAvatar user={user} size="large" />
        <div className="min-w-0">
          <h2 dir="auto" className="w-fit max-w-full truncate font-semibold text-[15px]">
            {user.name}
          </h2>
          <p dir="ltr" className="w-fit max-w-full truncate text-muted">
            @{user.username}
          </p>
        </div>
      </div>
      <div className="flex flex-1 items-end justify-between gap-3">
        <p dir="auto" className="wrap-anywhere flex-1 self-center text-[13px] text-muted">
          {user.status}
        </p>
        {isMe ? (
          <ButtonLink href="/profile" variant="secondary" size="small">
            {t("Edit profile")}
          </ButtonLink>
        ) : (
          features.map(
            ({ PersonAction, navigation }) =>
              PersonAction && <PersonAction key={navigation[0]?.href} user={user} />,
          )
        )}
      </div>
    </li>
  );
}
