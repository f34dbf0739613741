import { type Collection, isNullable, type User } from "@repo/models";
import { msg } from "@repo/models/language";
import { X } from "lucide-react";
import { type ReactNode, useCallback, useContext, useRef, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { Avatar } from "../ui/avatar.tsx";
import { IconButton } from "../ui/button.tsx";
import { type Choice, type Choices, Combobox } from "../ui/combobox.tsx";
import { Labelled, type Labels } from "../ui/field.tsx";
import { reportEdit } from "../ui/form-controls.ts";
import { standsFor, useFormReset } from "./hidden-input.ts";
import { useMembers, useRowName } from "./names.tsx";
import { RowFormContext } from "./row-form-context.ts";
import { useRowChoices } from "./use-row-choices.ts";

type OneProps = Labels & { defaultValue?: string | null };

/** Picks the row for a `ref` or `parent` field from `store`, by its title. */
export function RefField({ store, ...props }: OneProps & { store: { collection: Collection } }): ReactNode {
  const { rowId, settledField } = useContext(RowFormContext);
  const choices = useRowChoices(store, rowId);
  const choice = useChoice(props.defaultValue);
  const text = useRowName(store, choice.id);

  if (props.name === settledField) return null;
  return <Picker {...props} {...choice} text={text} choices={choices} />;
}

/** Picks someone of the current team, for a `member` field. */
export function MemberField(props: OneProps): ReactNode {
  const t = useT();
  const { users, nameOf } = useMembers();
  const choice = useChoice(props.defaultValue);
  const listChoices = useCallback(() => users.map(toChoice), [users]);
  return (
    <Picker
      {...props}
      {...choice}
      text={choice.id && nameOf(choice.id)}
      choices={{ listChoices, emptyText: t(noMembers) }}
    />
  );
}

/** Picks several, for a `members` field. It lays the user's additions and removals over the list as it changes. */
export function MembersField({
  defaultValue = [],
  ...labels
}: Labels & { defaultValue?: readonly string[] }): ReactNode {
  const t = useT();
  const { users, isLoaded, nameOf } = useMembers();
  const hidden = useRef<HTMLInputElement>(null);
  const [wanted, setWanted] = useState<Record<string, boolean>>({});
  const ids = [...new Set([...defaultValue, ...Object.keys(wanted)])].filter((id) => wanted[id] ?? true);
  const untouched = ids.join() === defaultValue.join() ? "" : undefined;
  const listChoices = useCallback(() => users.map(toChoice), [users]);

  useFormReset(hidden, () => setWanted({}));

  function toggle(id: string): void {
    setWanted({ ...wanted, [id]: !ids.includes(id) });
    reportEdit(hidden.current);
  }

  return (
    <Labelled {...labels}>
      {(control) => (
        <>
          <Combobox
            {...control}
            placeholder={t("Add someone")}
            text=""
            chosenIds={ids}
            listChoices={listChoices}
            emptyText={isLoaded ? t("Nobody to add") : t(noMembers)}
            onChoose={toggle}
          />
          <div className="flex flex-wrap gap-1.5 empty:hidden">
            {ids.map((id) => (
              <span
                key={id}
                className="flex max-w-full items-center gap-1.5 rounded-full bg-subtle ps-1.5 text-[13px]"
              >
                <input type="hidden" name={labels.name} value={id} data-untouched={untouched} />
                <Avatar size="tiny" of={users.find((user) => user.id === id) ?? { id, name: "?" }} />
                <span dir="auto" className="truncate">
                  {nameOf(id)}
                </span>
                <IconButton
                  label={t("Remove {name}", { name: nameOf(id) })}
                  icon={X}
                  size="small"
                  className="-ms-1 rounded-full!"
                  onClick={() => toggle(id)}
                />
              </span>
            ))}
          </div>
          {/* It stands for the empty list. */}
          <input
            ref={hidden}
            type="hidden"
            name={labels.name}
            {...standsFor(control)}
            data-untouched={untouched}
          />
        </>
      )}
    </Labelled>
  );
}

const noMembers = msg("The team's members have not loaded yet");

const toChoice = (user: User): Choice => ({
  id: user.id,
  name: user.name,
  picture: <Avatar size="tiny" of={user} />,
});

type ChoiceState = { id: string; isUntouched: boolean; onChoose(id: string | undefined): void };

/** It follows the data until the user chooses something else. */
function useChoice(defaultValue: OneProps["defaultValue"]): ChoiceState {
  const initial = defaultValue ?? "";
  const [chosen, setChosen] = useState<string>();
  if (chosen === initial) setChosen(undefined);
  return { id: chosen ?? initial, isUntouched: chosen === undefined, onChoose: setChosen };
}

type PickerProps = Labels & ChoiceState & { text: string; choices: Choices };

function Picker({ name, label, hint, id, isUntouched, onChoose, text, choices }: PickerProps): ReactNode {
  const t = useT();
  const hidden = useRef<HTMLInputElement>(null);
  useFormReset(hidden, () => onChoose(undefined));
  const field = useContext(RowFormContext).collection?.fields[name];

  return (
    <Labelled name={name} label={label} hint={hint}>
      {(control) => (
        <>
          <Combobox
            {...control}
            placeholder={t("Search or choose")}
            text={text}
            {...choices}
            hasNone={!field || isNullable(field)}
            chosenIds={id ? [id] : []}
            onChoose={(chosen) => {
              onChoose(chosen);
              reportEdit(hidden.current);
            }}
          />
          <input
            ref={hidden}
            type="hidden"
            name={name}
            value={id}
            {...standsFor(control)}
            data-untouched={isUntouched ? "" : undefined}
          />
        </>
      )}
    </Labelled>
  );
}
