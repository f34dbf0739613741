import "@fontsource-variable/inter/index.css";
import "./globals.css";
import { directionOf } from "@repo/models/language";
import type { Viewport } from "next";
import { cookies, headers } from "next/headers";
import type { ReactNode } from "react";
import { apiUrlFor, readEnv } from "../env.ts";
import { RootProviders } from "../layouts/root-providers.tsx";
import { requestLocale } from "../server/language.ts";
import { parseTheme, themeCookie } from "../shell/theme.ts";

// A phone's keyboard shrinks the page instead of covering what is at its bottom.
export const viewport: Viewport = { interactiveWidget: "resizes-content" };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // The request comes first: reading it is what keeps Next from rendering this at build time.
  const host = (await headers()).get("host");
  const apiUrl = apiUrlFor(readEnv(), host);
  const theme = parseTheme((await cookies()).get(themeCookie)?.value);
  const locale = await requestLocale();

  return (
    <html lang={locale} dir={directionOf(locale)} data-theme={theme} data-api-url={apiUrl}>
      <body className="bg-surface text-ink text-sm antialiased">
        <RootProviders apiUrl={apiUrl} locale={locale}>
          {children}
        </RootProviders>
      </body>
    </html>
  );
}
