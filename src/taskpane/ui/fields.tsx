import { Checkbox, Field, Input, makeStyles, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { VatBasis } from "../../engine/vat";
import type { Bound } from "./form";
import { unbroken } from "../../jobs/shared/wording";

const useStyles = makeStyles({
  control: { minWidth: 0 },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  radios: { flexWrap: "wrap" },
});

interface Labelled {
  readonly label: string;
  readonly hint?: string;
}

interface TextFieldProps extends Labelled, Bound<string> {
  readonly unit?: string;
  readonly placeholder?: string;
}

/** As `80 MWh` and `3 %` do. */
const bringsUnit = (text: string): boolean => /\d\s*[\p{L}%°]/u.test(text);

export function TextField({ label, hint, unit, placeholder, value, onChange }: TextFieldProps): ReactElement {
  return (
    <Field label={label} hint={hint && unbroken(hint)}>
      <Input
        className={useStyles().control}
        value={value}
        placeholder={placeholder}
        contentAfter={
          unit && !bringsUnit(value) ? { children: unit, style: { whiteSpace: "nowrap" } } : undefined
        }
        autoComplete="off"
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

export const DateField = (props: Labelled & Bound<string>): ReactElement => (
  <TextField placeholder="åååå-mm-dd" {...props} />
);

interface ChoiceProps<Value extends string> extends Labelled, Bound<Value> {
  /** Each value's text. */
  readonly choices: Readonly<Partial<Record<Value, string>>>;
}

export function SelectField<Value extends string>({
  label,
  hint,
  choices,
  value,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint}>
      <Select
        className={styles.control}
        select={{ className: styles.select }}
        value={value}
        onChange={(_, data) => onChange(data.value as Value)}
      >
        {(Object.keys(choices) as Value[]).map((choice) => (
          <option key={choice} value={choice}>
            {choices[choice]}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function RadioField<Value extends string>({
  label,
  hint,
  choices,
  value,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  return (
    <Field label={label} hint={hint}>
      <RadioGroup
        className={useStyles().radios}
        layout="horizontal"
        value={value}
        onChange={(_, data) => onChange(data.value as Value)}
      >
        {(Object.keys(choices) as Value[]).map((choice) => (
          <Radio key={choice} value={choice} label={choices[choice]} />
        ))}
      </RadioGroup>
    </Field>
  );
}

export const CheckField = ({ label, value, onChange }: Labelled & Bound<boolean>): ReactElement => (
  <Checkbox label={label} checked={value} onChange={(_, data) => onChange(data.checked === true)} />
);

export const VatField = ({
  label = "Belopp",
  ...bound
}: Partial<Labelled> & Bound<VatBasis>): ReactElement => (
  <RadioField label={label} choices={{ exkl: "Exkl. moms", inkl: "Inkl. moms" }} {...bound} />
);
