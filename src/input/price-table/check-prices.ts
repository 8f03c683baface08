import { ALL_MONTHS } from "../../engine/calendar";
import { CHARGE_KINDS } from "../../engine/charges";
import { energy } from "../../engine/charges/energy";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber, monthsLabel } from "../../engine/swedish";
import { boundInForce, boundsOf, isOpenBound, levelLabel } from "../../engine/tariff/levels";
import {
  appliesOnLevel,
  fixedLimit,
  isFee,
  isSameSeries,
  priceLabel,
  rateOf,
  sharesAMonth,
  type Price,
} from "../../engine/tariff/price";
import { basePricesOf, type PriceListTerms } from "../../engine/tariff/price-list";
import { rowError } from "./entries";
import type { PriceRow } from "./read-prices";

const MOST_LEVELS = 100;
/** Kronor a kWh. */
const LEAST_LIKELY_RATE = Exact.ratio(2, 100);
const MOST_LIKELY_RATE = Exact.of(10);

const haveSameLimit = (a: Price, b: Price): boolean =>
  (a.limit?.value === "nät") === (b.limit?.value === "nät") && fixedLimit(a).equals(fixedLimit(b));

/** `rows` are all of one series. */
function checkLevel(rows: readonly PriceRow[], terms: PriceListTerms, bound: Exact | undefined): void {
  const first = rows[0] as PriceRow;
  const { kind, name, unit } = first.price;
  const where = bound && rows.some(({ price }) => price.levelFrom) ? ` på ${levelLabel(terms, bound)}` : "";
  const onLevel = rows.filter(({ price }) => appliesOnLevel(price, bound));
  for (const [index, entry] of onLevel.entries()) {
    const twin = onLevel
      .slice(0, index)
      .find(({ price }) => sharesAMonth(price, entry.price) && haveSameLimit(price, entry.price));
    if (!twin) continue;
    const shared = entry.price.months.filter((month) => twin.price.months.includes(month));
    const when = isFee(unit.component) ? "" : ` för ${monthsLabel(shared)}`;
    throw rowError(
      entry,
      `${entry.price.name} har redan ett pris${when}${where} på rad ${twin.row}. Ta bort överlappet.`,
    );
  }
  // An extra charge may begin on a higher level, but a level above its row could be meant either way.
  const beginsHigher = !kind.isBase && bound && rows.every(({ price }) => price.levelFrom?.isAbove(bound));
  if (onLevel.length === 0 && !beginsHigher)
    throw rowError(
      first,
      `${name} saknar pris${where}. Lägg till en rad för nivån, även om priset är oförändrat eller 0.`,
    );
  const unpriced = ALL_MONTHS.filter((month) => !onLevel.some(({ price }) => price.months.includes(month)));
  if (kind === energy && unpriced.length > 0) {
    throw rowError(
      onLevel.at(-1) ?? first,
      `${name} saknar pris för ${monthsLabel(unpriced)}${where}. Varje månad behöver ett pris.`,
    );
  }
}

function checkSteps(terms: PriceListTerms): void {
  const [lowest] = boundsOf(basePricesOf(terms, "capacity"));
  if (terms.levelType !== "trappa" || boundsOf(terms.prices).length === 0) return;
  if (terms.levelBy !== "effekt")
    throw new FjvError('Prislista: Nivåtyp trappa kräver att "Nivå efter" är effekt.');
  if (lowest && !lowest.isZero()) {
    throw new FjvError(
      "Prislista: i en trappa behöver varje kW ett pris. Låt effektavgiftens första steg ha Nivå från 0.",
    );
  }
}

function checkEnergy(rows: readonly PriceRow[]): void {
  const [dearest] = rows
    .filter(({ price }) => price.kind === energy)
    .sort((a, b) => rateOf(b.price).compare(rateOf(a.price)));
  if (!dearest)
    throw new FjvError("Prislista saknar posten Energi. Lägg till ett energipris för varje månad.");
  const { price } = dearest;
  if (price.value.isZero() || price.unit.per === "MWh" || !rateOf(price).isBelow(LEAST_LIKELY_RATE)) return;
  const perMWh = formatNumber(rateOf(price).times(Exact.of(1000)));
  throw rowError(
    dearest,
    `${price.name} ${priceLabel(price)} är under 2 öre/kWh, som när kronor skrivs som öre. Rätta värdet eller enheten, eller skriv ${perMWh} kr/MWh om priset stämmer.`,
  );
}

function refuseOreAsKronor(entry: PriceRow): void {
  const { price } = entry;
  if (
    price.unit.component !== "energy" ||
    price.unit.per === "MWh" ||
    !rateOf(price).abs().isAbove(MOST_LIKELY_RATE)
  )
    return;
  const perMWh = formatNumber(price.value.times(price.unit.factor).times(Exact.of(1000)));
  throw rowError(
    entry,
    `${price.name} ${priceLabel(price)} är över 10 kr/kWh, som när öre skrivs som kronor. Rätta värdet eller enheten, eller skriv ${perMWh} kr/MWh om priset stämmer.`,
  );
}

function checkAgreement(entry: PriceRow, rows: readonly PriceRow[], terms: PriceListTerms): void {
  const { price, isOpen } = entry;
  if (price.levelFrom && !isOpen && isOpenBound(terms, price.levelFrom)) {
    const bound = formatNumber(price.levelFrom);
    throw rowError(
      entry,
      `Nivå från är ${bound} här men "över ${bound}" på en annan rad. Skriv gränsen likadant på alla rader.`,
    );
  }
  const other = rows.find(
    (row) => isSameSeries(row.price, price) && row.price.unit.quantity !== price.unit.quantity,
  );
  if (other)
    throw rowError(
      entry,
      `${price.name} har en annan enhet på rad ${other.row}. Använd samma på alla rader.`,
    );
}

/** Refuses a gap, an overlap or a contradiction among the prices. */
export function checkPrices(rows: readonly PriceRow[], terms: PriceListTerms): void {
  checkEnergy(rows);
  rows.forEach(refuseOreAsKronor);
  const bounds = boundsOf(terms.prices);
  if (bounds.length > MOST_LEVELS)
    throw new FjvError("Prislista har fler än 100 nivåer. Kontrollera kolumnen Nivå från.");
  for (const entry of rows) {
    const series = rows.filter(({ price }) => isSameSeries(price, entry.price));
    checkAgreement(entry, series, terms);
    if (series[0] !== entry) continue;
    for (const bound of bounds.length > 0 ? bounds : [undefined])
      checkLevel(series, terms, boundInForce(terms, entry.price, bound));
  }
  for (const kind of CHARGE_KINDS) {
    const first = rows.find(({ price }) => price.kind === kind);
    const fault = first && kind.fault?.(terms);
    if (first && fault) throw rowError(first, fault);
  }
  checkSteps(terms);
}
