import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TextField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Buttons, Columns, More } from "../../ui/layout";
import type { CategoryLine, Draft } from "../../../jobs/price-lists/form/draft";
import {
  mainRuleFields,
  METHOD,
  methodIn,
  moreRuleFields,
} from "../../../jobs/price-lists/form/setting-fields";
import { SettingInputs } from "./setting-inputs";

const NO_CATEGORY: CategoryLine = { name: "", hours: "" };

function CategoryInputs({ value: draft, onChange }: Bound<Draft>): ReactElement {
  const categories = draft.categories.length > 0 ? draft.categories : [NO_CATEGORY];
  const set = (changed: readonly CategoryLine[]): void => onChange({ ...draft, categories: changed });
  return (
    <>
      {categories.map((category, index) => (
        <Columns key={index}>
          <TextField
            label={`Kategori ${index + 1}`}
            placeholder="Alla"
            value={category.name}
            onChange={(name) => set(categories.with(index, { ...category, name }))}
          />
          <TextField
            label={`Kategorital ${index + 1}`}
            unit="h"
            value={category.hours}
            onChange={(hours) => set(categories.with(index, { ...category, hours }))}
          />
        </Columns>
      ))}
      <Buttons>
        <Button size="small" onClick={() => set([...categories, NO_CATEGORY])}>
          Lägg till kategori
        </Button>
      </Buttons>
    </>
  );
}

/** How the list sets the billed capacity. */
export function RuleInputs(bound: Bound<Draft>): ReactElement {
  const { value: draft, onChange } = bound;
  const method = methodIn(draft);
  const more = moreRuleFields(draft);
  return (
    <>
      <SettingInputs fields={[METHOD]} {...bound} />
      {method !== "avtalad" && (
        <TextField
          label="Mätperiod"
          placeholder="Hela året, eller som jan-feb"
          value={draft.measuringMonths}
          onChange={(measuringMonths) => onChange({ ...draft, measuringMonths })}
        />
      )}
      {method === "kategorital" && <CategoryInputs {...bound} />}
      <SettingInputs fields={mainRuleFields(draft)} {...bound} />
      {more.length > 0 && (
        <More title="Mer om effekten">
          <SettingInputs fields={more} {...bound} />
        </More>
      )}
    </>
  );
}
