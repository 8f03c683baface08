import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { warning } from "../../engine/note";
import { capitalised, counted, formatNumber, isoDate, monthsLabel } from "../../engine/swedish";
import { levelLabel } from "../../engine/tariff/levels";
import { describeCategory } from "../../engine/capacity/describe";
import { seasonalName, type Price } from "../../engine/tariff/price";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { inBasis } from "../../engine/vat";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertInCell } from "../ui/insert-buttons";
import { Buttons, Hint, Section } from "../ui/layout";
import { Notes, TaskStatus } from "../ui/messages";
import { insertSheet } from "../sheets/insert";
import { priceListSheet } from "./price-list-sheet";
import type { ChosenList } from "./list-choice";
import { usePane } from "../shell/pane-context";
import { useTask } from "../ui/task";

const CUSTOMER_TYPES = { småhus: "småhus", övriga: "andra fastigheter än småhus", alla: "alla kunder" };

function priceRow(price: Price, list: PriceList): DataRow {
  return {
    name: seasonalName(price),
    detail: price.unit.symbol + (price.levelFrom ? `, ${levelLabel(list, price.levelFrom)}` : ""),
    values: (["exkl", "inkl"] as const).map((basis) => formatNumber(inBasis(price.value, list, basis), 4, 2)),
  };
}

function methodOf({ capacityRule, needsCapacity }: PriceList): string[] {
  const { method, months, years, categories, minimum, step, weatherIndex } = capacityRule;
  if (method === "avtalad")
    return [needsCapacity ? "Effekten är avtalad och måste anges." : "Prislistan har ingen effektavgift."];
  const divisor = method === "medeleffekt" ? "periodens timmar" : "fastighetens kategorital";
  return [
    `Normalårskorrigerad förbrukning i ${monthsLabel(months)}, delad med ${divisor}. Underlaget är ${counted(years, "år", "år")}.`,
    `Korrigeringen görs med ${weatherIndex === "graddagar" ? "graddagar" : "Energi-Index"}.`,
    ...(categories.length > 0 ? [`Kategorital: ${categories.map(describeCategory).join(", ")}.`] : []),
    ...(minimum ? [`Lägsta effekt är ${formatNumber(minimum)} kW.`] : []),
    ...(step ? [`Effekten avrundas till närmaste ${formatNumber(step)} kW.`] : []),
  ];
}

export function ListDetails({ list, source }: ChosenList): ReactElement {
  const { workbook, choice, show } = usePane();
  const task = useTask();
  const insertCopy = (): void =>
    task.run(async (watch) => {
      const { plan, table } = priceListSheet(list);
      const sheet = await insertSheet(workbook, plan, watch);
      choice.choose({ ...table, sheet });
    });
  const validity = [
    `gäller ${CUSTOMER_TYPES[list.customerType]}`,
    list.validFrom && `från ${isoDate(list.validFrom)}`,
    list.validTo && `till ${isoDate(list.validTo)}`,
  ];

  return (
    <>
      <Buttons>
        <Button appearance="primary" onClick={() => show("Beräkna")}>
          Räkna med den här listan
        </Button>
      </Buttons>
      <Section title={titleOf(list)}>
        <Hint>
          {capitalised(validity.filter(Boolean).join(" "))}. {list.source && `Källa: ${list.source}.`}
        </Hint>
        <DataTable
          label="Priser"
          headers={["Pris", "Exkl. moms", "Inkl. moms"]}
          rows={list.prices.map((price) => priceRow(price, list))}
        />
        <Notes notes={list.remarks.map(warning)} />
      </Section>
      <Section title="Distributionstal">
        <Notes notes={methodOf(list)} />
      </Section>
      {list.conditions.length > 0 && (
        <Section title="Villkor">
          <Notes notes={list.conditions} />
        </Section>
      )}
      <Section title="Använd i bladet">
        {typeof source === "string" && list.id && (
          <InsertInCell label={`Infoga id: ${list.id}`} content={list.id} />
        )}
        <Buttons>
          <Button onClick={insertCopy}>Infoga som ändringsbar tabell</Button>
        </Buttons>
        <Hint>Tabellen hamnar på ett nytt blad och blir panelens prislista.</Hint>
        <TaskStatus task={task} />
      </Section>
    </>
  );
}
