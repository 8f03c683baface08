import type { ReactElement } from "react";
import { categoriesToChoose } from "../../jobs/capacity/history-values";
import type { PriceList } from "../../engine/tariff/price-list";
import { TextField } from "../ui/fields";
import type { Bound } from "../ui/form";

interface CategoryFieldProps extends Bound<string> {
  readonly list: PriceList;
  readonly placeholder?: string;
}

/** Nothing where the list has no choice of category. A daily list needs hours only for an estimate. */
export function CategoryField({ list, placeholder, ...bound }: CategoryFieldProps): ReactElement | null {
  const known = categoriesToChoose(list);
  if (known === "hours") {
    const hint = "Årets förbrukning delas med detta tal. Bostäder ligger ofta kring 2 200.";
    return <TextField label="Kategorital" unit="timmar" hint={hint} {...bound} />;
  }
  if (!known) return null;
  return (
    <TextField
      label="Kategori eller kategorital"
      placeholder={placeholder}
      hint={known.length > 0 ? `Prislistan har ${known.join(", ")}.` : undefined}
      {...bound}
    />
  );
}
