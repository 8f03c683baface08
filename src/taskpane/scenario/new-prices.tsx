import { useState, type ReactElement } from "react";
import { isoDate } from "../../engine/swedish";
import { ADJUSTED, type PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, tariffName } from "../../engine/tariff/tariffs";
import { vatLabel } from "../../engine/vat";
import { readPriceLists } from "../../functions/shared/price-list";
import { readFirstDay } from "../../input/values/dates";
import { suggestStart } from "../price-lists/next-list";
import { SaveListButton } from "../price-lists/save-list-button";
import { DataTable } from "../ui/data-table";
import { DateField } from "../ui/fields";
import { Hint, More, Section } from "../ui/layout";
import { describeMove, findCounterpart, isRepriced, writeNextYear } from "./new-lists";
import { priceName } from "./price-fields";
import type { Scenario } from "./scenario-job";

interface Move {
  readonly old: PriceList;
  readonly list: PriceList;
}

function PriceTable({ old, list }: Move): ReactElement {
  const title = tariffName(list).replace(ADJUSTED, "");
  const comparable = old.vatBasis === list.vatBasis;
  const rows = list.prices.map((price) => ({
    name: priceName({ list, price }),
    values: [describeMove(comparable ? findCounterpart(price, old) : undefined, price)],
  }));
  return (
    <DataTable
      label={`Nya priser, ${title}`}
      headers={[title, `Pris ${vatLabel(list.vatBasis)}`]}
      rows={rows}
    />
  );
}

function SaveNextYear({ moves }: { readonly moves: readonly Move[] }): ReactElement {
  const [typed, setTyped] = useState<string>();
  const start = typed ?? isoDate(Math.max(...moves.map(({ old }) => suggestStart(old))));
  return (
    <>
      <DateField label="De nya priserna gäller från" value={start} onChange={setTyped} />
      <SaveListButton
        label={moves.length > 1 ? "Spara som nästa års listor" : "Spara som nästa års lista"}
        tables={() =>
          moves.map(({ old, list }) => writeNextYear(list, old, readFirstDay(start, "Gäller från")))
        }
      />
      <Hint>
        Ändrade priser avrundas till två decimaler (fyra i kr/kWh), så intäkten kan flyttas något. Jämför
        listor visar den sparade listans utfall.
      </Hint>
    </>
  );
}

/** The new lists price by price, and the way to keep them. */
export function NewPrices({ scenario: { newLists, inputs } }: { readonly scenario: Scenario }): ReactElement {
  const { current, proposed } = inputs.lists;
  const lists = readPriceLists(newLists);
  const pairWith = (olds: readonly PriceList[]): Move[] =>
    lists.map((list) => ({ list, old: olds.findLast((old) => isSameTariff(old, list)) ?? list }));
  const changed = pairWith(proposed).filter(({ old, list }) => isRepriced(list, old));
  return (
    <Section title="De nya priserna">
      <More title="Pris för pris">
        {pairWith(current).map((move, index) => (
          <PriceTable key={index} {...move} />
        ))}
      </More>
      {changed.length > 0 && <SaveNextYear moves={changed} />}
    </Section>
  );
}
