import { type Problem, together } from "@repo/client/collections";
import { type Collection, type FieldValues, hidesRows, type RowChangesOf, type RowOf } from "@repo/models";
import { phrasesOf } from "@repo/models/language";
import {
  type ReactNode,
  useContext,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useRef,
} from "react";
import { useT } from "../../language/use-t.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { FieldNotices } from "../../ui/field.tsx";
import { Form, type FormHandle, SubmitButton } from "../../ui/form.tsx";
import { enteredIn } from "../../ui/form-controls.ts";
import { Notice } from "../../ui/notice.tsx";
import { CollectionsStore } from "../collections-store.ts";
import { type AnyRow, type RowDialogProps, untyped } from "../define-collection-store.ts";
import { RowFormContext } from "../row-form-context.ts";
import { oneOf } from "../row-title.ts";
import { useLastSeen } from "../use-last-seen.ts";
import { DraftContext, useDrafts } from "./drafts.tsx";
import { describeFiles, restore, schemaOf } from "./row-values.ts";
import { useChangedMeanwhile } from "./use-changed-meanwhile.tsx";
import { useDefaults } from "./use-defaults.ts";

type Props<C extends Collection, Row, Changes> = RowDialogProps<Row> & {
  store: { collection: C };
  /** What the title calls a row, translated. Default: the collection's singular. */
  noun?: string;
  /** Values to save besides those of the controls. `before` is what the form started from, unless the row is new. */
  addValues?(values: Partial<Row>, before: Partial<Row> | undefined): Changes;
  /** The controls. `row` has their default values, and follows the stored row. */
  children(row: Partial<Row>): ReactNode;
};

type AnyProps = Props<Collection, AnyRow, FieldValues>;

/**
 * The form of a collection's row: it adds one with any children, edits one, or corrects a refused one.
 *
 * @example
 * <RowDialog store={ParcelsStore} {...props}>
 *   {(row) => <Field name="label" label={t(labels.label)} defaultValue={row.label} />}
 * </RowDialog>
 */
export function RowDialog<C extends Collection>(props: Props<C, RowOf<C>, RowChangesOf<C>>): ReactNode;
export function RowDialog(props: AnyProps): ReactNode {
  const isDraft = useContext(DraftContext)?.collection === props.store.collection;
  return isDraft ? <DraftForm {...props} /> : <FormDialog {...props} />;
}

function FormDialog({
  row: opened,
  initial,
  problem,
  onClose,
  addValues,
  children,
  ...props
}: AnyProps): ReactNode {
  const t = useT();
  const store = untyped(props.store);
  const { collection } = store;
  const { noun = t(oneOf(collection)) } = props;
  const { create, update } = store.useRead();
  const { correct, uploads } = CollectionsStore.useSelect(({ correct, uploads }) => ({ correct, uploads }));
  const formId = useId();
  const form = useRef<FormHandle<FieldValues>>(null);
  const { row, isDeleted } = useLastSeen(store, opened?.id, opened);
  const notices = useChangedMeanwhile(store, row, form);
  const { drafts, prepareDrafts } = useDrafts(collection);
  const defaults = useDefaults(collection);
  const before = problem ? { ...problem.change.row, ...problem.change.values } : row;
  // One that may only have been reassigned would be there twice.
  const addsAgain = isDeleted && !hidesRows(collection);
  const hasDrafts = !before && drafts !== undefined;

  const showRefusal = useEffectEvent(() => {
    if (!problem) return;
    const { message, fields } = phrasesOf(problem.failure);
    form.current?.refuse(fields ?? { "": [message] });
  });
  useEffect(() => showRefusal(), []);

  async function save(values: FieldValues, element: HTMLFormElement): Promise<void> {
    const added = addValues?.(values, before);
    const changes = { ...enteredIn(element, values), ...added };

    if (problem) correct(problem.mutationId, describeFiles(collection, changes, uploads));
    else if (row && addsAgain) create(restore(collection, row, changes));
    // From the row as it shows now: the user has seen each value that this replaces.
    else if (row) update(row.id, changes, row);
    else {
      const writeDrafts = prepareDrafts();
      if (!writeDrafts) return;
      together(() => writeDrafts(create({ ...initial, ...values, ...added })));
    }
    onClose();
  }

  const isNew = problem ? problem.change.type === "create" : !row;
  const footer = (
    <footer className="sticky bottom-0 -mx-5 -mt-2 -mb-5 flex flex-col gap-3 bg-raised px-5 pt-3 pb-5">
      {isDeleted && (
        <Notice>
          {addsAgain
            ? t("This {noun} was deleted while you were editing. You can add it again, with your changes.", {
                noun,
              })
            : t("This {noun} was deleted while you were editing, or is no longer shared with you.", { noun })}
        </Notice>
      )}
      <SubmitButton form={formId} className="self-end">
        {addsAgain ? t("Add again") : before ? t("Save") : t("Add")}
      </SubmitButton>
    </footer>
  );

  return (
    <Dialog title={isNew ? t("New {noun}", { noun }) : t("Edit {noun}", { noun })} onClose={onClose}>
      <Form id={formId} ref={form} schema={schemaOf(collection)} labels={collection.labels} onSubmit={save}>
        {notices.atTop}
        <RowFormContext
          value={{ collection, rowId: row?.id, settledField: findSettledField(collection, initial, problem) }}
        >
          <FieldNotices value={notices.atFields}>
            {children(before ?? { ...defaults, ...initial })}
          </FieldNotices>
        </RowFormContext>
        {!hasDrafts && footer}
      </Form>
      {/* Each draft is a form, and forms cannot be nested. */}
      {hasDrafts && drafts}
      {hasDrafts && footer}
    </Dialog>
  );
}

/** The parent's field, if the row is added under that parent, or was refused together with it. */
function findSettledField(
  { parent }: Collection,
  initial?: FieldValues,
  problem?: Problem,
): string | undefined {
  if (!parent) return undefined;
  const parentId = problem?.change.values[parent.key];
  const isAddedToo = problem?.changes.some(({ type, rowId }) => type === "create" && rowId === parentId);
  return initial?.[parent.key] || isAddedToo ? parent.key : undefined;
}

function DraftForm({ initial, addValues, children, ...props }: AnyProps): ReactNode {
  const store = untyped(props.store);
  const { collection } = store;
  const parentField = collection.parent?.key ?? "";
  const { create } = store.useRead();
  const form = useRef<FormHandle<FieldValues>>(null);
  const { drafts, prepareDrafts } = useDrafts(collection);
  const defaults = useDefaults(collection);

  useEffect(
    () =>
      form.current?.element
        ?.querySelector<HTMLElement>("input:not([type=hidden]), select, textarea")
        ?.focus(),
    [],
  );
  useImperativeHandle(useContext(DraftContext)?.ref, () => () => {
    const writeDrafts = prepareDrafts();
    const entered = form.current?.read();
    if (!entered || !writeDrafts) return undefined;
    return (parentId) => {
      const values = { ...initial, ...entered, [parentField]: parentId };
      writeDrafts(create({ ...values, ...addValues?.(values, undefined) }));
    };
  });

  return (
    <>
      {/* Only its parent's button saves it. */}
      <Form ref={form} schema={schemaOf(collection)} onSubmit={async () => {}}>
        <RowFormContext value={{ collection, settledField: parentField }}>
          {children({ ...defaults, ...initial })}
        </RowFormContext>
      </Form>
      {drafts}
    </>
  );
}
