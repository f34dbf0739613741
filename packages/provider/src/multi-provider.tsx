import type { ComponentType, ReactNode } from "react";

export type ProviderComponent = ComponentType<{ children: ReactNode }>;

type Props = { providers: readonly ProviderComponent[]; children?: ReactNode };

/**
 * Nests providers, the first outermost, so that each store may depend on those before it.
 *
 * @example <MultiProvider providers={[SessionStore.Provider, ThemeStore.Provider]}>…</MultiProvider>
 */
export function MultiProvider({ providers, children }: Props): ReactNode {
  return providers.reduceRight((inner, Provider) => <Provider>{inner}</Provider>, children);
}
