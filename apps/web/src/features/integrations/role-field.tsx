import { hasRole, TeamRole, teamRoles } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { SelectField } from "#ui/field.tsx";

type Props = { mine: TeamRole; initial: TeamRole; hint: string; onChange?(role: TeamRole): void };

/** Offers no role above my own. */
export function RoleField({ mine, initial, hint, onChange }: Props): ReactNode {
  const t = useT();
  return (
    <SelectField
      name="role"
      label={t("Role")}
      hint={hint}
      defaultValue={initial}
      onChange={({ target }) => onChange?.(TeamRole.parse(target.value))}
    >
      {TeamRole.options
        .filter((role) => hasRole(mine, role))
        .map((role) => (
          <option key={role} value={role}>
            {t(teamRoles[role].label)}
          </option>
        ))}
    </SelectField>
  );
}
