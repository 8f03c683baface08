import { useState, type ReactElement } from "react";
import { isoDate } from "../../engine/swedish";
import { vatLabel } from "../../engine/vat";
import { readFirstDay } from "../../input/values/dates";
import { suggestStart } from "../../jobs/price-lists/next-list";
import { SaveListButton } from "../price-lists/save-list-button";
import { DataTable } from "../ui/data-table";
import { DateField } from "../ui/fields";
import { Hint, More, Section } from "../ui/layout";
import {
  describeMove,
  isRepriced,
  pairLists,
  pairPrices,
  titleOfNew,
  writeNextYear,
  type Move,
} from "../../jobs/scenario/new-lists";
import type { Scenario } from "../../jobs/scenario/scenario-job";

function PriceTable({ old, list }: Move): ReactElement {
  const title = titleOfNew(list);
  const rows = pairPrices({ old, list }).map(({ name, before, after }) => ({
    name,
    values: [describeMove(before, after)],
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
  const changed = pairLists(proposed, newLists).filter(({ old, list }) => isRepriced(list, old));
  return (
    <Section title="De nya priserna">
      <More title="Pris för pris">
        {pairLists(current, newLists).map((move, index) => (
          <PriceTable key={index} {...move} />
        ))}
      </More>
      {changed.length > 0 && <SaveNextYear moves={changed} />}
    </Section>
  );
}
