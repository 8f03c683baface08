import type { ReactElement } from "react";
import { SelectField, TextField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Columns, Hint } from "../../ui/layout";
import { Fault } from "../../ui/messages";
import { upliftFault, type Uplift } from "../../../jobs/price-lists/form/next-draft";

const ROUNDINGS: Readonly<Record<Uplift["rounding"], string>> = {
  none: "Ingen",
  whole: "Hela tal",
  tenths: "En decimal",
  hundredths: "Två decimaler",
};

export function UpliftInputs({ value: uplift, onChange }: Bound<Uplift>): ReactElement {
  const fault = upliftFault(uplift);
  return (
    <>
      <Columns>
        <TextField
          label="Ändra alla priser"
          unit="%"
          value={uplift.percent}
          onChange={(percent) => onChange({ ...uplift, percent })}
        />
        <SelectField
          label="Avrundning"
          choices={ROUNDINGS}
          value={uplift.rounding}
          onChange={(rounding) => onChange({ ...uplift, rounding })}
        />
      </Columns>
      <Hint>Eller skriv de nya priserna nedan. Ett pris som du har skrivit ändras inte av procenten.</Hint>
      {fault && <Fault error={fault} />}
    </>
  );
}
