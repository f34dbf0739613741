import { languages } from "@repo/models/language";
import { Languages, LogOut, Monitor, Moon, ShieldCheck, Sun, UserRound } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Me, msg, UnsentStore, useT } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { LazyMenu } from "#ui/lazy-menu.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { applyTheme, currentTheme } from "../../shell/theme.ts";
import { LanguageStore } from "../auth/language-store.ts";
import { SessionStore } from "../auth/session-store.ts";

const themes = [
  { value: "light", label: msg("Light"), icon: Sun },
  { value: "dark", label: msg("Dark"), icon: Moon },
  { value: "system", label: msg("Match system"), icon: Monitor },
] as const;

const languageChoices = Object.keys(languages).length > 1 ? Object.entries(languages) : [];

export function AccountMenu(): ReactNode {
  const t = useT();
  const me = Me.useWatch();
  const { signOutAndForget } = SessionStore.useRead();
  const { choose } = LanguageStore.useRead();
  const unsent = UnsentStore.useRead();
  const { showError } = ToastStore.useRead();
  const router = useRouter();
  const [theme, setTheme] = useState(currentTheme);
  const [atStake, setAtStake] = useState<string[]>();

  function signOut(): void {
    const list = unsent.list();
    if (list.length > 0) setAtStake(list);
    else signOutAndForget().catch(showError);
  }

  return (
    <>
      <LazyMenu
        trigger={
          <button type="button" aria-label={t("Account")} className="flex rounded-full">
            <Avatar of={me} />
          </button>
        }
        header={
          <>
            <p dir="auto" className="w-fit max-w-full truncate font-semibold">
              {me.name}
            </p>
            <p dir="ltr" className="w-fit max-w-full truncate text-[13px] text-muted">
              @{me.username}
            </p>
          </>
        }
        groups={[
          [
            { label: t("Profile"), icon: UserRound, onSelect: () => router.push("/profile") },
            { label: t("Security"), icon: ShieldCheck, onSelect: () => router.push("/security") },
          ],
          themes.map(({ value, label, icon }) => ({
            label: t(label),
            icon,
            isChecked: value === theme,
            onSelect() {
              applyTheme(value);
              setTheme(value);
            },
          })),
          languageChoices.map(([locale, { name }]) => ({
            label: name,
            icon: Languages,
            isChecked: locale === t.locale,
            onSelect: () => choose(locale),
          })),
          [{ label: t("Sign out"), icon: LogOut, onSelect: signOut }],
        ]}
      />
      {atStake && (
        <ConfirmDialog
          title={t("Sign out, and lose what is not sent?")}
          description={t(
            "The server does not have {unsent} of yours. Signing out erases that from this device.",
            { unsent: atStake },
          )}
          confirmLabel={t("Erase and sign out")}
          onConfirm={signOutAndForget}
          onClose={() => setAtStake(undefined)}
        />
      )}
    </>
  );
}
