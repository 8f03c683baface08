import { makeStyles, Select, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Field } from "../../input/fields/field";
import type { ColumnReading } from "../../input/table/reading";
import type { Bound } from "./form";
import { NO_ROLE, roleIn, settingIn, SKIPPED, withRole, withSetting } from "../../jobs/workbook/corrections";

const useStyles = makeStyles({
  row: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 116px 100px",
    columnGap: tokens.spacingHorizontalXS,
    alignItems: "center",
    padding: `${tokens.spacingVerticalXS} 0`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  header: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  sample: {
    gridColumn: "1 / -1",
    color: tokens.colorNeutralForeground3,
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
  questions: { gridColumn: "1 / -1" },
  unit: { paddingLeft: tokens.spacingHorizontalS },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
});

const ENERGY_UNITS = ["kWh", "MWh", "GWh", "Wh", "GJ", "MJ"].map((symbol) => [symbol, symbol] as const);
const VAT_BASES = [
  ["inkl", "inkl. moms"],
  ["exkl", "exkl. moms"],
] as const;

interface DropDownProps extends Bound<string> {
  readonly label: string;
  readonly choices: readonly (readonly [value: string, text: string])[];
}

function DropDown({ label, choices, value, onChange }: DropDownProps): ReactElement {
  const { select } = useStyles();
  return (
    <Select
      size="small"
      aria-label={label}
      className={select}
      select={{ className: select }}
      value={value}
      onChange={(_, data) => onChange(data.value)}
    >
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </Select>
  );
}

/** The value is the table's `val` text. */
interface ColumnProps extends Bound<string | undefined> {
  readonly column: ColumnReading;
  readonly name: string;
}

/** `val` can give a unit or a VAT basis only where the header states none. */
function UnitChoice({ column, name, value, onChange }: ColumnProps): ReactElement {
  const styles = useStyles();
  const [dimension] = column.field?.dimensions ?? [];
  if (column.isUnitStated || (dimension !== "energy" && dimension !== "money"))
    return <span className={styles.unit}>{column.unit}</span>;
  const [key, choices] = dimension === "energy" ? ["enhet", ENERGY_UNITS] : ["belopp", VAT_BASES];
  const chosen = settingIn(value, key) ?? "";
  const unasked = chosen ? "Anges inte" : column.isUnitAssumed ? `${column.unit}?` : column.unit;
  return (
    <DropDown
      label={`Enhet för ${name}`}
      choices={[["", unasked], ...choices]}
      value={chosen}
      onChange={(unit) => onChange(withSetting(value, key, unit))}
    />
  );
}

interface ColumnRowProps extends Omit<ColumnProps, "name"> {
  readonly fields: readonly Field[];
  /** Its first cells. */
  readonly sample: string;
  /** The questions about it. */
  readonly children: ReactNode;
}

export function ColumnRow({
  column,
  fields,
  sample,
  value,
  onChange,
  children,
}: ColumnRowProps): ReactElement {
  const styles = useStyles();
  const name = column.header || `Kolumn ${column.letter}`;
  const roles = new Map(
    [...fields, ...(column.field ? [column.field] : [])].map((field) => [field.name, field.label]),
  );
  // A column that is read can only be skipped; one that is not can also be left alone.
  const unused = column.field ? [] : [[NO_ROLE, "–"] as const];
  return (
    <li className={styles.row} title={column.comment}>
      <span className={styles.header}>{name}</span>
      <DropDown
        label={`${name} läses som`}
        choices={[...unused, ...roles, [SKIPPED, "Hoppa över"]]}
        value={roleIn(value, column)}
        onChange={(role) => onChange(withRole(value, column, role))}
      />
      <UnitChoice column={column} name={name} value={value} onChange={onChange} />
      <span className={styles.sample}>{sample}</span>
      <div className={styles.questions}>{children}</div>
    </li>
  );
}
