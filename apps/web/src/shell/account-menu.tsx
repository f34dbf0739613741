import { LogOut, Monitor, Moon, ShieldCheck, Sun, UserRound } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Me } from "../features/auth/me-store.ts";
import { SessionStore } from "../features/auth/session-store.ts";
import { Avatar } from "../ui/avatar.tsx";
import { LazyMenu } from "../ui/lazy-menu.tsx";
import { ToastStore } from "../ui/toast-store.ts";
import { applyTheme, currentTheme } from "./theme.ts";

const themes = [
  { value: "light", label: "Light", icon: Sun },
  { value: "dark", label: "Dark", icon: Moon },
  { value: "system", label: "Match system", icon: Monitor },
] as const;

export function AccountMenu(): ReactNode {
  const me = Me.useWatch();
  const { signOut } = SessionStore.useRead();
  const { showError } = ToastStore.useRead();
  const router = useRouter();
  const [theme, setTheme] = useState(currentTheme);

  return (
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
        [{ label: "Sign out", icon: LogOut, onSelect: () => signOut().catch(showError) }],
      ]}
    />
  );
}
