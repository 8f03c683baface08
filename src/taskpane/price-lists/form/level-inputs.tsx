import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SelectField, TextField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Buttons, Columns, Hint } from "../../ui/layout";
import type { Draft } from "../../../jobs/price-lists/form/draft";
import { addLevel, levelUnit, removeLastLevel, setLevelMeasure } from "../../../jobs/price-lists/form/levels";
import { levelFields } from "../../../jobs/price-lists/form/setting-fields";
import { SettingInputs } from "./setting-inputs";

const MEASURES = {
  "": "Inga: samma priser för alla",
  effekt: "Efter effekt",
  årsförbrukning: "Efter årsförbrukning",
};

export function LevelInputs({ value: draft, onChange }: Bound<Draft>): ReactElement {
  const { levels } = draft;
  return (
    <>
      <SelectField<string>
        label="Prisnivåer"
        choices={MEASURES}
        value={draft.settings["Nivå efter"] ?? ""}
        onChange={(measure) => onChange(setLevelMeasure(draft, measure))}
      />
      {levels.length > 0 && (
        <>
          <Columns>
            {levels.map((bound, index) => (
              <TextField
                key={index}
                label={`Nivå ${index + 1} från`}
                unit={levelUnit(draft)}
                value={bound}
                onChange={(text) => onChange({ ...draft, levels: levels.with(index, text) })}
              />
            ))}
          </Columns>
          <Hint>Skriv ”över 100” om själva gränsen hör till nivån under.</Hint>
          <Buttons>
            <Button size="small" onClick={() => onChange(addLevel(draft))}>
              Lägg till nivå
            </Button>
            {levels.length > 1 && (
              <Button size="small" onClick={() => onChange(removeLastLevel(draft))}>
                Ta bort sista nivån
              </Button>
            )}
          </Buttons>
          <SettingInputs fields={levelFields(draft)} value={draft} onChange={onChange} />
        </>
      )}
    </>
  );
}
