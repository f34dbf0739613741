import { LogOut, Monitor, Moon, ShieldCheck, Sun, UserRound } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Me, UnsentStore } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { LazyMenu } from "#ui/lazy-menu.tsx";
import { ToastStore } from "#ui/toast-store.ts";
import { applyTheme, currentTheme } from "../../shell/theme.ts";
import { SessionStore } from "../auth/session-store.ts";

const themes = [
  { value: "light", label: "Light", icon: Sun },
  { value: "dark", label: "Dark", icon: Moon },
  { value: "system", label: "Match system", icon: Monitor },
] as const;

export function AccountMenu(): ReactNode {
  const me = Me.useWatch();
  const { signOutAndForget } = SessionStore.useRead();
  const unsent = UnsentStore.useRead();
  const { showError } = ToastStore.useRead();
  const router = useRouter();
  const [theme, setTheme] = useState(currentTheme);
  const [atStake, setAtStake] = useState<string>();

  function signOut(): void {
    const list = unsent.list();
    if (list.length > 0) setAtStake(list.join(" and "));
    else signOutAndForget().catch(showError);
  }

  return (
    <>
      <LazyMenu
        trigger={
          <button type="button" aria-label="Account" className="flex rounded-full">
            <Avatar of={me} />
          </button>
        }
        header={
          <>
            <p className="truncate font-semibold">{me.name}</p>
            <p className="truncate text-[13px] text-muted">@{me.username}</p>
          </>
        }
        groups={[
          [
            { label: "Profile", icon: UserRound, onSelect: () => router.push("/profile") },
            { label: "Security", icon: ShieldCheck, onSelect: () => router.push("/security") },
          ],
          themes.map(({ value, ...look }) => ({
            ...look,
            isChecked: value === theme,
            onSelect() {
              applyTheme(value);
              setTheme(value);
            },
          })),
          [{ label: "Sign out", icon: LogOut, onSelect: signOut }],
        ]}
      />
      {atStake && (
        <ConfirmDialog
          title="Sign out, and lose what is not sent?"
          description={`The server does not have ${atStake} of yours. Signing out erases that from this device.`}
          confirmLabel="Erase and sign out"
          onConfirm={signOutAndForget}
          onClose={() => setAtStake(undefined)}
        />
      )}
    </>
  );
}
