import type { AuthMethods, AuthOptions, AuthProvider } from "@repo/models";
import { Globe } from "lucide-react";
import type { ReactNode } from "react";
import { SettingsSection } from "#ui/settings-section.tsx";
import { IdentityButton } from "./confirm-identity.tsx";
import { lastWayInNote, RemoveWayIn, useIsLastWayIn } from "./remove-way-in.tsx";
import { Badge, Row, rowsClass } from "./row.tsx";
import { SecurityStore } from "./security-store.ts";

export function ProvidersSection({
  options,
  methods,
}: {
  options: AuthOptions;
  methods: AuthMethods;
}): ReactNode {
  const linked = methods.providers;
  const unlinked = options.providers.filter(({ id }) => !linked.some((provider) => provider.id === id));
  if (linked.length + unlinked.length === 0) return null;

  return (
    <SettingsSection title="Linked accounts" description="Sign in with an account that you have elsewhere.">
      <ul className={rowsClass}>
        {linked.map((provider) => (
          <Linked key={provider.id} provider={provider} />
        ))}
        {unlinked.map((provider) => (
          <Unlinked key={provider.id} provider={provider} />
        ))}
      </ul>
    </SettingsSection>
  );
}

function Linked({ provider }: { provider: AuthMethods["providers"][number] }): ReactNode {
  const { unlinkProvider } = SecurityStore.useRead();
  const isLast = useIsLastWayIn()(provider);
  const { id, name, label } = provider;
  const note = (
    <>
      {label}
      {isLast && <span className="block">{lastWayInNote}</span>}
    </>
  );

  return (
    <Row icon={Globe} title={name} badge={<Badge>Linked</Badge>} note={note}>
      <RemoveWayIn
        verb="Unlink"
        name={name}
        description={`${name} will no longer sign you in to this account.`}
        isLast={isLast}
        onConfirm={(proof) => unlinkProvider({ provider: id, ...proof })}
      />
    </Row>
  );
}

function Unlinked({ provider }: { provider: AuthProvider }): ReactNode {
  const { linkProvider } = SecurityStore.useRead();
  const { name } = provider;

  return (
    <Row icon={Globe} title={name} note="Not linked">
      <IdentityButton
        variant="secondary"
        size="small"
        aria-label={`Link ${name}`}
        dialog={{ title: `Link ${name}`, description: `You will then go to ${name} to choose an account.` }}
        action={(proof) => linkProvider(provider, proof)}
      >
        Link
      </IdentityButton>
    </Row>
  );
}
