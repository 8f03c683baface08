import { useMemo, type ReactElement } from "react";
import { isUndated, networksOf, usualPriceYear, type AssumptionForm } from "../../jobs/buildings/assumptions";
import type { Buildings } from "../../jobs/buildings/buildings";
import { groupChoices, groupColumn, NO_GROUPING } from "../../jobs/buildings/subtotals";
import { listInWords } from "../../jobs/shared/wording";
import { CheckField, SelectField, TextField, VatField } from "../ui/fields";
import type { Bound, Form } from "../ui/form";
import { Columns, More } from "../ui/layout";

type Props = Pick<Form<AssumptionForm>, "values" | "bind">;

interface RiseProps extends Props {
  readonly buildings: Buildings["all"] | undefined;
  readonly year: number;
}

/** A yearly rise for all, and one for each network on request. */
export function RiseFields({ values, bind, buildings, year }: RiseProps): ReactElement {
  const networks = useMemo(() => networksOf(buildings ?? [], year), [buildings, year]);
  const undated = networks.filter(isUndated).map(({ name }) => name);
  const rises = bind("networkRises");
  const ownRises = networks.filter(({ name }) => rises.value[name]?.trim()).length;
  const isRaised = [values.rise, ...Object.values(rises.value)].some((typed) => typed.trim());
  return (
    <>
      <TextField
        label="Prisökning per år"
        unit="%"
        placeholder="0"
        hint="Räknas från varje prislistas eget år."
        {...bind("rise")}
      />
      {isRaised && undated.length > 0 && (
        <TextField
          label="Odaterade priser gäller år"
          placeholder={String(usualPriceYear(year))}
          hint={`Priserna för ${listInWords(undated)} saknar datum. Tomt: ökningen räknas från ${usualPriceYear(year)}.`}
          {...bind("priceYear")}
        />
      )}
      {(networks.length > 1 || ownRises > 0) && (
        <More title={`Prisökning per nät${ownRises > 0 ? ` (${ownRises} har en egen)` : ""}`}>
          <Columns>
            {networks.map(({ name }) => (
              <TextField
                key={name}
                label={name}
                unit="%"
                placeholder={values.rise || "0"}
                value={rises.value[name] ?? ""}
                onChange={(typed) => rises.onChange({ ...rises.value, [name]: typed })}
              />
            ))}
          </Columns>
        </More>
      )}
    </>
  );
}

export const AssumptionFields = ({ bind }: Props): ReactElement => (
  <>
    <VatField {...bind("basis")} />
    <CheckField label="Uppskatta effekt som saknas" {...bind("estimates")} />
    <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
  </>
);

export function GroupField({
  buildings,
  value,
  onChange,
}: Bound<string> & { readonly buildings?: Buildings }): ReactElement | null {
  const shown = useMemo(() => buildings && groupColumn(buildings, value), [buildings, value]);
  const headers = buildings ? groupChoices(buildings).map(({ text }) => text) : [];
  if (headers.length === 0) return null;
  const choices = Object.fromEntries([...headers, NO_GROUPING].map((header) => [header, header]));
  return (
    <SelectField
      label="Delsummor per"
      choices={choices}
      value={shown?.text ?? NO_GROUPING}
      onChange={onChange}
    />
  );
}
