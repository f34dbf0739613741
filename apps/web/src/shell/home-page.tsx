"use client";

import type { ReactNode } from "react";
import { PageTitle } from "../ui/page-title.tsx";
import { Redirect } from "../ui/redirect.tsx";
import { Features } from "./feature.ts";

/** Leads to the first entry of the navigation. */
export function HomePage(): ReactNode {
  const [first] = Features.useRead().flatMap((feature) => feature.navigation);
  return (
    <>
      <PageTitle />
      <Redirect to={first?.href ?? "/profile"} />
    </>
  );
}
