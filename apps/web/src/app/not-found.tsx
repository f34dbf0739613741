import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { homePath } from "../shell/home-path.ts";
import { ButtonLink } from "../ui/button.tsx";
import { PageTitle } from "../ui/page-title.tsx";
import { EmptyState } from "../ui/states.tsx";

export default function NotFoundPage(): ReactNode {
  return (
    <main className="flex h-dvh">
      <PageTitle>Page not found</PageTitle>
      <EmptyState icon={Compass} title="Page not found" description="The link may be old, or mistyped.">
        <ButtonLink href={homePath}>Go to the start</ButtonLink>
      </EmptyState>
    </main>
  );
}
