"use client";

import { createClient, type Transport } from "@repo/client";
import { MultiProvider } from "@repo/provider";
import { type ReactNode, useState } from "react";
import { SessionStore } from "../features/auth/session-store.ts";
import { ApiClient, ApiUrl } from "../state/api-client.ts";
import { TitleCountStore } from "../ui/page-title.tsx";
import { ToastStore } from "../ui/toast-store.ts";
import { Toasts } from "../ui/toasts.tsx";

const providers = [ToastStore.Provider, TitleCountStore.Provider, SessionStore.Provider];

type Props = {
  apiUrl: string;
  /** For tests: a mock socket. */
  transport?: Transport;
  children: ReactNode;
};

/** What every page has, signed in or not. */
export function RootProviders({ apiUrl, transport, children }: Props): ReactNode {
  const [client] = useState(() => createClient({ url: apiUrl, transport }));

  return (
    <ApiUrl.Provider value={apiUrl}>
      <ApiClient.Provider value={client}>
        <MultiProvider providers={providers}>
          {children}
          <Toasts />
        </MultiProvider>
      </ApiClient.Provider>
    </ApiUrl.Provider>
  );
}
