import { createReadable, type Readable } from "./readable.ts";
import { createValueProvider, type ValueProvider } from "./value-provider.tsx";

export type Value<State> = Readable<State> & { Provider: ValueProvider<State> };

/**
 * Declares a value that is made elsewhere and handed to its provider.
 *
 * @example
 * const Settings = defineValue<{ apiUrl: string }>("Settings");
 * <Settings.Provider value={settings}>…</Settings.Provider>
 */
export function defineValue<State>(name: string): Value<State> {
  const readable = createReadable<State>(name);
  return Object.assign(readable, { Provider: createValueProvider(readable) });
}
