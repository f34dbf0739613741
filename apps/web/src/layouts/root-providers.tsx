"use client";

import { createClient, type Transport } from "@repo/client";
import { sourceLocale } from "@repo/models/language";
import { MultiProvider } from "@repo/provider";
import { type ReactNode, useEffect, useState } from "react";
import { LanguageStore } from "../features/auth/language-store.ts";
import { SessionStore } from "../features/auth/session-store.ts";
import { currentLocale } from "../language/current-language.ts";
import { LanguageProvider } from "../language/use-t.tsx";
import { setUpServiceWorker } from "../offline/register.ts";
import { restoreTheme } from "../shell/theme.ts";
import { ApiClient, ApiUrl } from "../state/api-client.ts";
import { clearDeviceCache } from "../state/device-cache.ts";
import { TitleCountStore } from "../ui/page-title.tsx";
import { ToastStore } from "../ui/toast-store.ts";
import { Toasts } from "../ui/toasts.tsx";

const providers = [ToastStore.Provider, TitleCountStore.Provider, SessionStore.Provider];

/** Whichever request finds that the session has ended, what was cached for it goes. */
async function fetchOrForget(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (response.status === 401) clearDeviceCache();
  return response;
}

type Props = {
  apiUrl: string;
  locale?: string;
  /** For tests: a mock socket. */
  transport?: Transport;
  children: ReactNode;
};

/** What every page has, signed in or not. */
export function RootProviders({ apiUrl, locale = sourceLocale, transport, children }: Props): ReactNode {
  const [client] = useState(() =>
    createClient({ url: apiUrl, locale: currentLocale, transport, fetch: fetchOrForget }),
  );
  useEffect(restoreTheme, []);
  // Without it, the app only needs the web server to load a page.
  useEffect(() => void setUpServiceWorker(apiUrl).catch(console.warn), [apiUrl]);

  return (
    <ApiUrl.Provider value={apiUrl}>
      <ApiClient.Provider value={client}>
        <LanguageProvider locale={locale}>
          <MultiProvider providers={providers}>
            <LanguageStore.Provider isEager>{children}</LanguageStore.Provider>
            <Toasts />
          </MultiProvider>
        </LanguageProvider>
      </ApiClient.Provider>
    </ApiUrl.Provider>
  );
}
