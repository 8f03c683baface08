import { Button, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { capitalised } from "../../../jobs/shared/wording";
import { CheckField, SelectField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Buttons, Columns, More } from "../../ui/layout";
import {
  lineName,
  newLine,
  withPrice,
  type Draft,
  type PriceLine,
} from "../../../jobs/price-lists/form/draft";
import {
  chargeSettings,
  findFormPost,
  FORM_POSTS,
  takesMonths,
} from "../../../jobs/price-lists/form/form-posts";
import { describeLevel, grouped, priceByLevel } from "../../../jobs/price-lists/form/levels";
import { SettingInputs } from "./setting-inputs";

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXS,
    padding: tokens.spacingHorizontalS,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  heading: {
    display: "flex",
    justifyContent: "space-between",
    alignItems: "center",
    overflowWrap: "anywhere",
  },
  control: { minWidth: 0 },
  select: { minWidth: 0, width: "100%" },
});

interface LineProps extends Bound<PriceLine> {
  readonly draft: Draft;
  /** Tells it from the other lines of the same post. */
  readonly title: string;
  readonly onRemove: () => void;
}

function LineInputs({ draft, title, value: line, onChange, onRemove }: LineProps): ReactElement {
  const styles = useStyles();
  const { units, detail } = findFormPost(line.post);
  const input = (
    label: string,
    { value, onChange: set }: Bound<string>,
    placeholder?: string,
    help?: string,
  ): ReactElement => (
    <Field key={label} size="small" label={label} hint={help}>
      <Input
        className={styles.control}
        size="medium"
        autoComplete="off"
        placeholder={placeholder}
        value={value}
        onChange={(_, data) => set(data.value)}
      />
    </Field>
  );
  const bind = (key: "detail" | "months" | "unit"): Bound<string> => ({
    value: line[key],
    onChange: (text) => onChange({ ...line, [key]: text }),
  });
  const price = (value: string, index: number): ReactElement => {
    const before = line.before?.[index];
    return input(
      line.isByLevel ? capitalised(describeLevel(draft, index)) : "Pris",
      { value, onChange: (text) => onChange(withPrice(line, index, text)) },
      undefined,
      before && `Tidigare ${grouped(before)}`,
    );
  };
  return (
    <div role="group" aria-label={title} className={styles.line}>
      <div className={styles.heading}>
        <strong>{title}</strong>
        <Button size="small" appearance="subtle" aria-label={`Ta bort ${title}`} onClick={onRemove}>
          Ta bort
        </Button>
      </div>
      {detail && input(detail.label, bind("detail"), undefined, detail.hint)}
      <Columns>
        {line.values.map((value, index) => (
          <div key={index}>{price(value, index)}</div>
        ))}
        {units.length === 0 ? (
          input("Enhet", bind("unit"), "kr/MWh")
        ) : (
          <Field size="small" label="Enhet">
            <Select
              className={styles.control}
              select={{ className: styles.select }}
              size="medium"
              value={line.unit}
              onChange={(_, { value }) => bind("unit").onChange(value)}
            >
              {[...new Set([...units, line.unit])].map((unit) => (
                <option key={unit}>{unit}</option>
              ))}
            </Select>
          </Field>
        )}
      </Columns>
      {takesMonths(line) && input("Månader", bind("months"), "Hela året, eller som nov-mar")}
      {draft.levels.length > 0 && (
        <CheckField
          label="Olika pris per nivå"
          value={line.isByLevel}
          onChange={(isByLevel) => onChange(priceByLevel(line, isByLevel, draft.levels.length))}
        />
      )}
    </div>
  );
}

const CHARGE_CHOICES = Object.fromEntries(FORM_POSTS.map(({ name }) => [name, name]));

export function PriceInputs({ value: draft, onChange }: Bound<Draft>): ReactElement {
  const { lines } = draft;
  const [charge, setCharge] = useState("Flöde");
  const settings = chargeSettings(lines);
  const setLines = (changed: readonly PriceLine[]): void => onChange({ ...draft, lines: changed });
  /** After the post's other lines, and like the last of them. */
  const add = (name: string): void => {
    const at = lines.findLastIndex(({ post }) => findFormPost(post).name === name);
    const like = lines[at];
    const line = newLine(like?.post ?? name, like?.unit ?? findFormPost(name).units[0] ?? "");
    setLines(
      like
        ? lines.toSpliced(at + 1, 0, priceByLevel(line, like.isByLevel, draft.levels.length))
        : [...lines, line],
    );
  };
  const titleOf = (line: PriceLine): string => {
    const twins = lines.filter((other) => lineName(other) === lineName(line));
    return twins.length > 1 ? `${lineName(line)} (${twins.indexOf(line) + 1})` : lineName(line);
  };
  return (
    <>
      {lines.map((line, index) => (
        <LineInputs
          key={index}
          draft={draft}
          title={titleOf(line)}
          value={line}
          onChange={(changed) => setLines(lines.with(index, changed))}
          onRemove={() => setLines(lines.toSpliced(index, 1))}
        />
      ))}
      <SettingInputs fields={settings.filter(({ choices }) => choices)} value={draft} onChange={onChange} />
      <Buttons>
        <Button size="small" onClick={() => add("Energi")}>
          Lägg till säsong
        </Button>
      </Buttons>
      <More title="Fler avgifter och rabatter">
        <SelectField<string>
          label="Avgift eller rabatt"
          choices={CHARGE_CHOICES}
          value={charge}
          onChange={setCharge}
        />
        <Buttons>
          <Button size="small" onClick={() => add(charge)}>
            Lägg till
          </Button>
        </Buttons>
        <SettingInputs
          fields={settings.filter(({ choices }) => !choices)}
          value={draft}
          onChange={onChange}
        />
      </More>
    </>
  );
}
