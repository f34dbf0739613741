import type { AuthMethods, AuthOptions, AuthProvider } from "@repo/models";
import { Globe } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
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
  const t = useT();
  const linked = methods.providers;
  const unlinked = options.providers.filter(({ id }) => !linked.some((provider) => provider.id === id));
  if (linked.length + unlinked.length === 0) return null;

  return (
    <SettingsSection
      title={t("Linked accounts")}
      description={t("Sign in with an account that you have elsewhere.")}
    >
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
  const t = useT();
  const { unlinkProvider } = SecurityStore.useRead();
  const isLast = useIsLastWayIn()(provider);
  const { id, name, label } = provider;
  const note = (
    <>
      <bdi>{label}</bdi>
      {isLast && <span className="block">{t(lastWayInNote)}</span>}
    </>
  );

  return (
    <Row icon={Globe} title={name} badge={<Badge>{t("Linked")}</Badge>} note={note}>
      <RemoveWayIn
        label={t("Unlink")}
        fullLabel={t("Unlink {provider}", { provider: name })}
        question={t("Unlink {provider}?", { provider: name })}
        description={t("{provider} will no longer sign you in to this account.", { provider: name })}
        isLast={isLast}
        onConfirm={(proof) => unlinkProvider({ provider: id, ...proof })}
      />
    </Row>
  );
}

function Unlinked({ provider }: { provider: AuthProvider }): ReactNode {
  const t = useT();
  const { linkProvider } = SecurityStore.useRead();
  const { name } = provider;
  const title = t("Link {provider}", { provider: name });

  return (
    <Row icon={Globe} title={name} note={t("Not linked")}>
      <IdentityButton
        variant="secondary"
        size="small"
        aria-label={title}
        dialog={{
          title,
          description: t("You will then go to {provider} to choose an account.", { provider: name }),
        }}
        action={(proof) => linkProvider(provider, proof)}
      >
        {t("Link", { $context: "verb" })}
      </IdentityButton>
    </Row>
  );
}
