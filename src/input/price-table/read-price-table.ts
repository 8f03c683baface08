import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { priceListOf } from "../../engine/tariff/levels";
import type { PriceList, PriceListTerms } from "../../engine/tariff/price-list";
import { STANDARD_VAT_RATE, type VatBasis, type VatTerms } from "../../engine/vat";
import { readChoice, requireValue } from "../values/argument";
import type { Cell, Range } from "../values/cell";
import { readFirstDay, readLastDay } from "../values/dates";
import { refuseLikelyMWh } from "../values/slips";
import { unitNamed } from "../values/units";
import { readVatBasis } from "../values/vat";
import { readQuantity, readShare } from "../values/numbers";
import { isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import { readCapacityAmount } from "./capacity-values";
import { checkPrices } from "./check-prices";
import { entriesByList, hasBlanksAsZeros, inRow, rowError, type Entry } from "./entries";
import { withHighestLevel } from "./levels";
import type { Setting } from "./posts";
import { readCapacityRule } from "./read-capacity-rule";
import { readChargeSettings } from "./read-charge-settings";
import { readCapacityUnit, readPrices, type PriceEntry } from "./read-prices";
import { setting, settingsOf, type Settings } from "./settings";

export const BUILDING_TYPES = {
  småhus: ["villa", "villor"],
  övriga: ["ovrig", "ovrigafastigheter", "foretag"],
};

const HUNDRED = Exact.of(100);

const readText = (cell: Cell, name: string): string => textOf(requireValue(cell, name, "Fyll i en text."));

function vatRateOf({ value: cell }: Entry, mayHideBlanks: boolean): Exact {
  const { value, isPercent } = readShare(cell, "Momssats");
  if (cell === 0 && mayHideBlanks)
    throw new FjvError('Momssats är 0 eller tom. Skriv "0 %" om ingen moms tas ut, eller ta bort raden.');
  // 25 and 0,25 can only mean the same rate.
  const rate = isPercent || value.isBelow(Exact.ONE) ? value : value.over(HUNDRED);
  if (!rate.isNegative() && rate.isBelow(Exact.ONE)) return rate;
  throw new FjvError(`Momssats ${quote(cell)} går inte att använda. Skriv till exempel 25 %.`);
}

function vatOf(settings: Settings, mayHideBlanks: boolean, inTitle: VatBasis | undefined): VatTerms {
  const vatBasis = setting(settings, "Moms", readVatBasis) ?? inTitle;
  if (inTitle && vatBasis !== inTitle)
    throw new FjvError(
      `Prislista: texten ovanför tabellen säger ${inTitle}. moms, vilket strider mot raden Moms. Rätta den ena.`,
    );
  if (!vatBasis)
    throw new FjvError(
      "Prislista saknar värdet för Moms. Lägg till raden Moms, med exkl eller inkl efter hur priserna är angivna.",
    );
  const rate = settings.get("Momssats");
  return {
    vatBasis,
    vatRate:
      rate && !isBlank(rate.value) ? inRow(rate, () => vatRateOf(rate, mayHideBlanks)) : STANDARD_VAT_RATE,
  };
}

function validityOf(settings: Settings): Pick<PriceListTerms, "validFrom" | "validTo"> {
  const validFrom = setting(settings, "Gäller från", (cell, name) => readFirstDay(cell, name));
  const validTo = setting(settings, "Gäller till", (cell, name) => readLastDay(cell, name));
  const end = settings.get("Gäller till");
  if (end && validFrom && validTo && validTo < validFrom)
    throw rowError(end, "Gäller till ligger före Gäller från. Kontrollera datumen.");
  return { validFrom, validTo };
}

function readHighestUse(cell: Cell, name: string, { unit: unitCell }: Entry): Exact {
  const unit = unitNamed(textOf(unitCell).replace(/\/år$/, ""));
  if (!unit && !isBlankOrZero(unitCell))
    throw new FjvError(`Enhet ${quote(unitCell)} passar inte ${name}. Skriv kWh eller MWh.`);
  const use = readQuantity(cell, name, "energy", { unit });
  refuseLikelyMWh(use, name);
  return use.value;
}

function listOf(entries: readonly Entry[]): PriceList {
  const settings = settingsOf(entries);
  const mayHideBlanks = hasBlanksAsZeros(entries);
  const choice = <Word extends string>(
    name: Setting,
    words: Record<Word, readonly string[]>,
  ): Word | undefined => setting(settings, name, (cell) => readChoice(cell, name, words));
  const texts = (kind: string): string[] =>
    entries.flatMap((entry) =>
      entry.post.kind === kind && !isBlankOrZero(entry.value)
        ? [inRow(entry, () => readText(entry.value, entry.post.name))]
        : [],
    );
  const basics = {
    ...vatOf(settings, mayHideBlanks, entries[0]?.titleBasis),
    levelBy: choice("Nivå efter", {
      effekt: ["distributionstal"],
      årsförbrukning: ["forbrukning", "energi"],
    }),
  };
  const priced = entries.filter((entry): entry is PriceEntry => "charge" in entry.post);
  const capacityUnit = readCapacityUnit(priced, basics.vatBasis);
  const [rows = [], printed = []] = ["price", "printed"].map((kind) =>
    readPrices(
      priced.filter(({ post }) => post.kind === kind),
      { ...basics, capacityUnit, mayHideBlanks },
    ),
  );
  const unread = [...new Set(entries.flatMap((entry) => entry.unread ?? []).map(({ text }) => text))];
  const terms: PriceListTerms = {
    ...basics,
    ...validityOf(settings),
    id: setting(settings, "Id", readText),
    name: setting(settings, "Namn", readText),
    places: setting(settings, "Orter", readText)?.split(/ ?[,;/&] ?| och /) ?? [],
    source: setting(settings, "Källa", readText),
    customerType: choice("Kundtyp", { ...BUILDING_TYPES, alla: [] }) ?? "alla",
    prices: rows.map(({ price }) => price),
    printedPrices: printed.map(({ price }) => price),
    levelType: choice("Nivåtyp", { hela: ["hel"], trappa: [] }) ?? "hela",
    openBounds: rows.flatMap(({ price, isOpen }) => (isOpen && price.levelFrom ? [price.levelFrom] : [])),
    highestCapacity: setting(settings, "Högsta effekt", (cell, name, { unit }) =>
      readCapacityAmount(cell, name, capacityUnit, unit),
    ),
    highestYearlyUse: setting(settings, "Högsta årsförbrukning", readHighestUse),
    chargeSettings: readChargeSettings(settings, mayHideBlanks),
    vatRounding: choice("Momsberäkning", { summa: [], rad: ["perrad", "radvis"] }) ?? "summa",
    accrual: choice("Periodisering", { tolftedelar: ["tolftedel"], dagar: ["dag", "dygn"] }) ?? "tolftedelar",
    capacityRule: readCapacityRule(settings, entries, capacityUnit),
    conditions: texts("condition"),
    remarks: texts("remark"),
    ...(unread.length > 0 && { unreadColumns: unread }),
  };
  checkPrices(rows, terms);
  return priceListOf(withHighestLevel(terms, rows));
}

/** Every list in a range, in the order written. */
export const readPriceTable = (range: Range): PriceList[] => entriesByList(range).map(listOf);
