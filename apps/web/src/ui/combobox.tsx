import { clsx } from "clsx";
import { Check, ChevronsUpDown } from "lucide-react";
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { useT } from "../language/use-t.tsx";
import { searchFor } from "./filter.tsx";
import { useBeside } from "./use-beside.ts";

/** `detail` tells choices of one name apart, and is searched too. */
export type Choice = { id: string; name: string; detail?: string; picture?: ReactNode };

export type Choices = {
  /** Asked only while the list is open, since there may be thousands. The same function while they are the same. */
  listChoices(): Choice[];
  /** Said when there is nothing to choose from. */
  emptyText: string;
  /** For choices that come from elsewhere. It gets what is typed, or `undefined` while the list is closed. */
  onSearch?(text: string | undefined): void;
  /** Said under the list, if there may be other choices. */
  note?: string;
};

type Props = Omit<ComponentProps<"input">, "value"> &
  Choices & {
    /** Offers "None", or `noneName`, whose id is `""`. */
    hasNone?: boolean;
    noneName?: string;
    chosenIds: readonly string[];
    /** What the box reads while nobody is searching in it. */
    text: string;
    onChoose(id: string): void;
  };

const shownAtOnce = 50;

/** A box that searches a list of choices by name. The focus stays in the box, and the arrow keys move in the list. */
export function Combobox({
  listChoices,
  onSearch,
  note,
  hasNone,
  noneName,
  chosenIds,
  text,
  emptyText,
  onChoose,
  className,
  ...input
}: Props): ReactNode {
  const t = useT();
  const listId = useId();
  const box = useRef<HTMLInputElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const [query, setQuery] = useState<string>();
  const [cache] = useState(() => new Map<string, string>());
  // By id, so that a row which arrives meanwhile does not change what Enter chooses.
  const [activeId, setActiveId] = useState<string>();
  const none: Choice = { id: "", name: noneName ?? t("None") };
  const searched = isOpen ? (query ?? "") : undefined;
  useEffect(() => onSearch?.(searched), [onSearch, searched]);

  const all = useMemo(() => (isOpen ? sortByName(listChoices(), t.locale) : []), [isOpen, listChoices, t]);
  const found = useMemo(() => search(all, query ?? "", cache), [all, query, cache]);
  const shown = [
    ...(hasNone && !query && all.length + chosenIds.length > 0 ? [none] : []),
    ...found.slice(0, shownAtOnce),
  ];
  const active = shown.find(({ id }) => id === activeId) ?? (query === undefined ? undefined : shown[0]);

  function open(): void {
    if (isOpen) return;
    setIsOpen(true);
    setActiveId(text ? chosenIds[0] : undefined);
    box.current?.select();
  }

  function close(): void {
    setIsOpen(false);
    setQuery(undefined);
  }

  function choose(id: string): void {
    onChoose(id);
    close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === "ArrowDown" || key === "ArrowUp") {
      const index = active ? shown.indexOf(active) : -1;
      const next = key === "ArrowDown" ? (index + 1) % shown.length : Math.max(index, 0) - 1;
      if (isOpen) setActiveId(shown.at(next)?.id);
      else open();
    } else if (isOpen && key === "Enter") {
      if (active) choose(active.id);
    } else if (isOpen && key === "Escape") close();
    else return;
    // Enter would submit the form, and Escape close its dialog.
    event.preventDefault();
  }

  function onBlur(): void {
    // Whoever erases the text or types a whole name, and moves on, means it.
    const typed = found.filter(({ name }) => name.toLowerCase() === query?.trim().toLowerCase());
    if (query === "" && hasNone) onChoose(none.id);
    else if (typed[0] && typed.length === 1 && !chosenIds.includes(typed[0].id)) onChoose(typed[0].id);
    close();
  }

  return (
    <div className="relative">
      <input
        ref={box}
        role="combobox"
        dir="auto"
        autoComplete="off"
        spellCheck={false}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? listId : undefined}
        aria-activedescendant={isOpen && active ? `${listId}-${active.id}` : undefined}
        value={query ?? text}
        onChange={(event) => {
          setIsOpen(true);
          setQuery(event.target.value);
          setActiveId(undefined);
        }}
        onClick={open}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
        // Its text may run against the page, which decides the icon's side.
        className={clsx(className, "text-ellipsis pe-9 rtl:ps-9")}
        {...input}
      />
      <ChevronsUpDown className="pointer-events-none absolute top-3 inset-e-3 size-4 text-muted" />
      {isOpen && (
        <Popup anchor={box}>
          <div id={listId} role="listbox" aria-label={t("Choices")}>
            {shown.map((choice) => (
              <Option
                key={choice.id}
                id={`${listId}-${choice.id}`}
                choice={choice}
                isActive={choice === active}
                isChosen={chosenIds.includes(choice.id)}
                onChoose={choose}
              />
            ))}
          </div>
          <p role="status" className="px-2.5 py-2 text-[13px] text-muted empty:hidden">
            {note ?? (found.length === 0 && (all.length === 0 && !query ? emptyText : t("Nothing matches")))}
            {!note &&
              found.length > shownAtOnce &&
              t("{count, plural, one {# more. Type to find it.} other {# more. Type to find them.}}", {
                count: found.length - shownAtOnce,
              })}
          </p>
        </Popup>
      )}
    </div>
  );
}

function sortByName(choices: Choice[], locale: string): Choice[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return choices.sort((a, b) => compare(a.name, b.name));
}

/** The shortest first, so that "Site 1" is not buried under "Main site 1000". */
function search(choices: Choice[], query: string, cache: Map<string, string>): Choice[] {
  if (query.trim() === "") return choices;
  const hasWords = searchFor(query, cache);
  return choices
    .filter(({ name, detail }) => hasWords([name, detail]))
    .sort((a, b) => a.name.length - b.name.length);
}

function Popup({
  anchor,
  children,
}: {
  anchor: RefObject<HTMLElement | null>;
  children: ReactNode;
}): ReactNode {
  const popup = useRef<HTMLDivElement>(null);
  useBeside(anchor, popup);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: this only keeps the focus in the box.
    <div
      ref={popup}
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      className="fixed z-50 overflow-y-auto overscroll-contain rounded-xl border border-line-strong bg-raised p-1 shadow-xl"
    >
      {children}
    </div>
  );
}

type OptionProps = {
  id: string;
  choice: Choice;
  isActive: boolean;
  isChosen: boolean;
  onChoose(id: string): void;
};

function Option({ id, choice, isActive, isChosen, onChoose }: OptionProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isActive) ref.current?.scrollIntoView({ block: "nearest" });
  }, [isActive]);

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keys are handled by the box, which keeps the focus.
    <div
      ref={ref}
      id={id}
      role="option"
      tabIndex={-1}
      aria-selected={isChosen}
      onClick={() => onChoose(choice.id)}
      className={clsx(
        "flex min-h-11 cursor-pointer items-center gap-2 rounded-lg px-2.5 py-1.5 md:min-h-9",
        isActive ? "bg-accent-soft text-accent-ink" : "hover:bg-subtle",
        !choice.id && !isActive && "text-muted",
      )}
    >
      {choice.picture}
      <span className="wrap-anywhere min-w-0 flex-1">
        <bdi>{choice.name}</bdi>
        {choice.detail && <span className="text-muted"> · {choice.detail}</span>}
      </span>
      {isChosen && <Check className="size-4 shrink-0 text-accent-ink" />}
    </div>
  );
}
