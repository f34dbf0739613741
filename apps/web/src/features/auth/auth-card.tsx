import type { ReactNode } from "react";
import { useT } from "#kit";
import { TextLink } from "#ui/button.tsx";
import { PageTitle } from "#ui/page-title.tsx";

type Props = { title: string; description: string; footer?: ReactNode; children?: ReactNode };

export function AuthCard({ title, description, footer = <BackToSignIn />, children }: Props): ReactNode {
  return (
    <>
      <PageTitle>{title}</PageTitle>
      <div className="flex w-full max-w-100 flex-col gap-5 rounded-2xl border bg-surface p-6 shadow-black/5 shadow-xl sm:p-8">
        <header aria-live="polite">
          <h1 className="font-semibold text-xl tracking-tight">{title}</h1>
          <p className="wrap-anywhere mt-1 text-muted">{description}</p>
        </header>
        {children}
      </div>
      <p className="text-muted">{footer}</p>
    </>
  );
}

function BackToSignIn(): ReactNode {
  const t = useT();
  return <TextLink href="/sign-in">{t("Back to sign in")}</TextLink>;
}
