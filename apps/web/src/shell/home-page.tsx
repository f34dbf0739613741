"use client";

import type { ReactNode } from "react";
import { Surroundings } from "../collections/surroundings.ts";
import { PageTitle } from "../ui/page-title.tsx";
import { Redirect } from "../ui/redirect.tsx";
import { Spinner } from "../ui/states.tsx";
import { Features, mayOpen } from "./feature.ts";

/** Leads to the first entry of the navigation that I may open. */
export function HomePage(): ReactNode {
  const { status, current } = Surroundings.useRead().teams.useWatch();
  const items = Features.useRead().flatMap((feature) => feature.navigation);
  const first = items.find((item) => mayOpen(item, current));
  // My role may yet turn out to be enough for an earlier one.
  const isUndecided = status === "loading" && first !== items[0];
  return (
    <>
      <PageTitle />
      {isUndecided ? <Spinner /> : <Redirect to={first?.href ?? "/profile"} />}
    </>
  );
}
