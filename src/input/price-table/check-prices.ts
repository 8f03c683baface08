import { ALL_MONTHS } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { monthsLabel } from "../../engine/swedish";
import { boundInForce, boundsOf, levelLabel } from "../../engine/tariff/levels";
import { appliesOnLevel, COMPONENTS, isFee, sharesAMonth } from "../../engine/tariff/price";
import { pricesOf, type PriceListTerms } from "../../engine/tariff/price-list";
import { rowError } from "./entries";
import type { PriceRow } from "./read-prices";

const MOST_LEVELS = 100;

/** `rows` are all of one component. */
function checkLevel(rows: readonly PriceRow[], terms: PriceListTerms, bound: Exact | undefined): void {
  const [first] = rows;
  if (!first) return;
  const { name, unit } = first.price;
  const where = bound && rows.some(({ price }) => price.levelFrom) ? ` på ${levelLabel(terms, bound)}` : "";
  const onLevel = rows.filter(({ price }) => appliesOnLevel(price, bound));
  for (const [index, entry] of onLevel.entries()) {
    const twin = onLevel.slice(0, index).find(({ price }) => sharesAMonth(price, entry.price));
    if (!twin) continue;
    const shared = entry.price.months.filter((month) => twin.price.months.includes(month));
    const when = isFee(unit.component) ? "" : ` för ${monthsLabel(shared)}`;
    throw rowError(
      entry,
      `${name} har redan ett pris${when}${where} på rad ${twin.row}. Ta bort överlappet.`,
    );
  }
  if (onLevel.length === 0)
    throw rowError(
      first,
      `${name} saknar pris${where}. Lägg till en rad för nivån, även om priset är oförändrat eller 0.`,
    );
  const unpriced = ALL_MONTHS.filter((month) => !onLevel.some(({ price }) => price.months.includes(month)));
  if (unit.component === "energy" && unpriced.length > 0) {
    throw rowError(
      onLevel.at(-1) ?? first,
      `${name} saknar pris för ${monthsLabel(unpriced)}${where}. Varje månad behöver ett pris.`,
    );
  }
}

function checkSteps(terms: PriceListTerms): void {
  const [lowest] = boundsOf(pricesOf(terms, "capacity"));
  if (terms.levelType !== "trappa" || boundsOf(terms.prices).length === 0) return;
  if (terms.levelBy !== "effekt")
    throw new FjvError('Prislista: Nivåtyp trappa kräver att "Nivå efter" är effekt.');
  if (lowest && !lowest.isZero()) {
    throw new FjvError(
      "Prislista: i en trappa behöver varje kW ett pris. Låt effektavgiftens första steg ha Nivå från 0.",
    );
  }
}

/** Refuses a gap or an overlap among the prices. */
export function checkPrices(rows: readonly PriceRow[], terms: PriceListTerms): void {
  if (pricesOf(terms, "energy").length === 0) {
    throw new FjvError("Prislista saknar posten Energi. Lägg till ett energipris för varje månad.");
  }
  const bounds = boundsOf(terms.prices);
  if (bounds.length > MOST_LEVELS)
    throw new FjvError("Prislista har fler än 100 nivåer. Kontrollera kolumnen Nivå från.");
  for (const component of COMPONENTS) {
    const own = rows.filter(({ price }) => price.unit.component === component);
    for (const bound of bounds.length > 0 ? bounds : [undefined])
      checkLevel(own, terms, boundInForce(terms, component, bound));
  }
  checkSteps(terms);
}
