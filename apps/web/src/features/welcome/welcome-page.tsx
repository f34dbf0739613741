import type { Translate } from "@repo/models/language";
import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { homePath, serverApi, serverT, siteUrl } from "#kit/server";
import { appName, Logo } from "#ui/brand.tsx";
import { ButtonLink } from "#ui/button.tsx";
import { Tag } from "../../components/ui/tag.tsx";

// With `cache`, the tags and the page share one request.
const loadOptions = cache(async () => (await serverApi()).getAuthOptions());

export async function generateMetadata(): Promise<Metadata> {
  const t = await serverT();
  const title = t("Welcome to {appName}", { appName });
  const description = describeSignUp(t, (await loadOptions()).needsInvite);
  return {
    metadataBase: await siteUrl(),
    title,
    description,
    openGraph: { title, description, siteName: appName, type: "website", images: "/apple-icon" },
  };
}

/** A public page: the server renders it, so it needs no sign-in and no JavaScript. */
export async function WelcomePage(): Promise<ReactNode> {
  const t = await serverT();
  const { needsInvite, canUsePasskeys, canUsePhone, providers } = await loadOptions();
  const ways = [t("Password"), canUsePasskeys && t("Passkey"), canUsePhone && t("Phone")].filter(
    (way) => way !== false,
  );

  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-6 bg-radial-[90%_60%_at_top] from-accent-soft to-panel p-6 text-center">
      <Logo size={64} />
      <h1 className="font-semibold text-3xl tracking-tight">{t("Welcome to {appName}", { appName })}</h1>
      <p className="text-base text-muted">{describeSignUp(t, needsInvite)}</p>
      <div className="flex flex-wrap justify-center gap-2">
        <ButtonLink href={homePath}>{t("Open {appName}", { appName })}</ButtonLink>
        {!needsInvite && (
          <ButtonLink href="/sign-up" variant="secondary">
            {t("Create an account")}
          </ButtonLink>
        )}
      </div>
      <p className="flex flex-wrap items-center justify-center gap-2 text-[13px] text-muted">
        {t("Sign in with", { $context: "before a list of ways" })}
        {[...ways, ...providers.map(({ name }) => name)].map((way, index) => (
          <Tag key={way} variant={index === 0 ? "accent" : "muted"}>
            {way}
          </Tag>
        ))}
      </p>
    </main>
  );
}

function describeSignUp(t: Translate, needsInvite: boolean | undefined): string {
  return needsInvite ? t("New accounts are by invite only.") : t("Anyone can create an account.");
}
