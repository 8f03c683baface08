import type { ReactElement } from "react";
import { SelectField, TextField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { withSettings, type Draft } from "../../../jobs/price-lists/form/draft";
import type { SettingField } from "../../../jobs/price-lists/form/setting-fields";

export function SettingInputs({
  fields,
  value: draft,
  onChange,
}: Bound<Draft> & { readonly fields: readonly SettingField[] }): ReactElement {
  return (
    <>
      {fields.map(({ post, label = post, choices, ...looks }) => {
        const bound = {
          value: draft.settings[post] ?? "",
          onChange: (value: string) => onChange(withSettings(draft, { [post]: value })),
        };
        return choices ? (
          <SelectField
            key={post}
            label={label}
            hint={looks.hint}
            choices={choices}
            {...bound}
            value={bound.value || (Object.keys(choices)[0] ?? "")}
          />
        ) : (
          <TextField key={post} label={label} {...looks} {...bound} />
        );
      })}
    </>
  );
}
