import type { ReactElement } from "react";
import { isDaily } from "../../engine/capacity/derivation";
import { describeCategory } from "../../engine/capacity/rule";
import type { PriceList } from "../../engine/tariff/price-list";
import { TextField } from "../ui/fields";
import type { Bound } from "../ui/form";

interface CategoryFieldProps extends Bound<string> {
  readonly list: PriceList;
  readonly placeholder?: string;
}

/** Nothing where the list has no choice of category. A daily list needs hours only for an estimate. */
export function CategoryField({ list, placeholder, ...bound }: CategoryFieldProps): ReactElement | null {
  const { capacityRule: rule } = list;
  if (isDaily(rule)) {
    const hint = "Årets förbrukning delas med detta tal. Bostäder ligger ofta kring 2 200.";
    return <TextField label="Kategorital" unit="timmar" hint={hint} {...bound} />;
  }
  if (rule.method !== "kategorital" || rule.categories.length === 1) return null;
  const known = rule.categories.map(describeCategory).join(", ");
  return (
    <TextField
      label="Kategori eller kategorital"
      placeholder={placeholder}
      hint={known && `Prislistan har ${known}.`}
      {...bound}
    />
  );
}
