import { Field, makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { FjvError } from "../../engine/error";
import { usePane } from "./pane-context";
import type { Bound } from "./form";
import { Fault } from "./messages";

const useStyles = makeStyles({
  control: { minWidth: 0 },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
});

interface ListPickerProps extends Bound<string> {
  readonly label: string;
  readonly hint?: string;
  /** Choices to put before the lists, such as `{ "": "Enligt tabellen" }`. */
  readonly others?: Readonly<Record<string, string>>;
}

/** Own and built-in lists by name. The value is a key for `choice.find`, and `""` before anything is picked. */
export function ListPicker({ label, hint, others = {}, value, onChange }: ListPickerProps): ReactElement {
  const styles = useStyles();
  const { options, find } = usePane().choice;
  const isOffered = value in others || options.some(({ key }) => key === value);
  const found = find(value);
  const option = (key: string, title: string): ReactElement => (
    <option key={key} value={key}>
      {title}
    </option>
  );
  const group = (title: string, isOwn: boolean): ReactElement | false => {
    const members = options.filter((each) => each.isOwn === isOwn);
    return (
      members.length > 0 && (
        <optgroup label={title}>{members.map((each) => option(each.key, each.title))}</optgroup>
      )
    );
  };
  return (
    <>
      <Field label={label} hint={hint}>
        <Select
          className={styles.control}
          select={{ className: styles.select }}
          value={isOffered ? value : ""}
          onChange={(_, data) => onChange(data.value)}
        >
          {!isOffered && !("" in others) && option("", "Välj ort eller prislista")}
          {Object.entries(others).map(([key, title]) => option(key, title))}
          {group("Egna listor", true)}
          {group("Inbyggda listor", false)}
        </Select>
      </Field>
      {found instanceof FjvError && <Fault error={found} />}
    </>
  );
}

/** Picks the list that all views share. */
export function ListField({ label = "Prislista" }: { readonly label?: string }): ReactElement {
  const { picked = "", fault, find, choose } = usePane().choice;
  return (
    <>
      <ListPicker label={label} value={picked} onChange={choose} />
      {fault && !find(picked) && <Fault error={fault} />}
    </>
  );
}
