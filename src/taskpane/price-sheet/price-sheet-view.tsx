import { useMemo, type ReactElement } from "react";
import { EXAMPLE_SENDER } from "../../jobs/notices/example";
import { SENDER_LABELS } from "../../jobs/notices/notice-letter";
import { SENDER_FIELDS } from "../../jobs/notices/sender";
import { ownVersions, versionOf } from "../../jobs/price-lists/lists-in-force";
import {
  asksForHours,
  HOURS_LABEL,
  priceDocument,
  priceSheet,
  publishingDoubts,
} from "../../jobs/price-sheet/price-sheet";
import { USUAL_HOURS } from "../../jobs/scenario/typical-customers";
import { counted } from "../../jobs/shared/wording";
import { DocumentPreview } from "../ui/document-preview";
import { CheckField, TextField } from "../ui/fields";
import { useForm } from "../ui/form";
import { InsertSheet } from "../ui/insert-buttons";
import { ListField } from "../ui/list-field";
import { LongTextField } from "../ui/long-text-field";
import { Fault, Message } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { useKeptForm } from "../ui/use-kept-form";

/** A list fit to print and publish. */
export function PriceSheetView(): ReactElement {
  const { choice, isExample } = usePane();
  const sender = useKeptForm(SENDER_FIELDS, EXAMPLE_SENDER);
  const { values: own, bind } = useForm({ hours: String(USUAL_HOURS), withOthers: true });
  const values = useMemo(() => ({ ...sender.values, ...own }), [sender.values, own]);
  const list = choice.chosen?.list;
  const saved = useMemo(() => (isExample ? [] : ownVersions(choice)), [choice, isExample]);
  const others = saved.filter(
    ({ list: other }) =>
      other !== list &&
      other.validFrom !== undefined &&
      other.validFrom === list?.validFrom &&
      other.name !== list.name,
  );
  const document = useMemo(() => list && priceDocument(list, values), [list, values]);
  const doubts = useMemo(
    () => (list ? publishingDoubts(list, values.hours, saved) : []),
    [list, values.hours, saved],
  );
  return (
    <>
      <ListField />
      {sender.fault && <Fault error={sender.fault} />}
      <TextField label={SENDER_LABELS.supplier} {...sender.bind("supplier")} />
      <LongTextField label={SENDER_LABELS.contact} {...sender.bind("contact")} />
      <LongTextField
        label="Mer information"
        hint="Lagen kräver också att priset för en anslutning går att hitta. Skriv det här."
        {...sender.bind("more")}
      />
      {list && [list, ...others.map((other) => other.list)].some(asksForHours) && (
        <TextField
          label={HOURS_LABEL}
          hint="Deras effekt antas vara årsförbrukningen delad med det här talet."
          {...bind("hours")}
        />
      )}
      {others.length > 0 && (
        <CheckField
          label={`Även ${counted(others.length, "annan lista", "andra listor")} från samma dag`}
          {...bind("withOthers")}
        />
      )}
      {!list && <Message intent="info">Välj en prislista, så visas prisbladet här.</Message>}
      {doubts.length > 0 && <Message intent="warning">{doubts.join(" ")}</Message>}
      {list && document && (
        <>
          <InsertSheet
            key={JSON.stringify(document)}
            label="Infoga prisblad"
            isValuesOnly
            spec={() =>
              [
                saved.find((each) => each.list === list) ?? versionOf(list),
                ...(values.withOthers ? others : []),
              ].map((each) => priceSheet(each, values))
            }
          />
          <DocumentPreview document={document} />
        </>
      )}
    </>
  );
}
