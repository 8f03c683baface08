import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { assumption } from "../../engine/note";
import { STANDARD_VAT_RATE, vatLabel, type VatBasis } from "../../engine/vat";
import { BILLED, EXTRA, VAT_AMOUNT } from "../fields/invoice";
import { bestColumns, findClaims, hasValues } from "../table/assign-roles";
import { matchField } from "../table/match-field";
import { tableRefusal } from "../table/refusals";
import type { Column, Grid } from "../table/table";
import type { Cell } from "../values/cell";
import { readSignedQuantity } from "../values/numbers";
import { isBlank, quote } from "../values/text";
import { isPaidAmount, isVatCode, isVatRate } from "../vocabulary/invoice-columns";
import { DUE_NAME, PLAIN_AMOUNT_NAMES, USUAL_AMOUNT_NAMES } from "../vocabulary/field-names";
import { namesLineAmount, statedBasis } from "../vocabulary/invoice-columns";

const ROWS_TO_COMPARE = 500;
const WITH_VAT = Exact.ONE.plus(STANDARD_VAT_RATE);
/** How far from the standard rate a row's VAT may be, since fees can be free of it. */
const VAT_SLACK = Exact.ratio(15, 1000);

type Test = (a: Exact, b: Exact) => boolean;
const isNear: Test = (a, b) => !a.minus(b).abs().isAbove(Exact.ONE);
const isShare = (part: Exact, whole: Exact, share: Exact): boolean =>
  !whole.isZero() && part.over(whole).minus(share).abs().isBelow(VAT_SLACK);
const addsVat: Test = (gross, net) => isShare(gross, net, WITH_VAT);

function amountIn(cells: readonly Cell[], column: Column): Exact | undefined {
  if (isBlank(cells[column.index])) return Exact.ZERO;
  const read = attempt(() => readSignedQuantity(cells[column.index], "", "money", column));
  return read instanceof FjvError ? undefined : read.value;
}

/** The two columns' amounts on the rows where the second has one. */
const pairsIn = (rows: Grid["body"], a: Column, b: Column): [Exact, Exact][] =>
  rows.flatMap((cells) => {
    const [first, second] = [amountIn(cells, a), amountIn(cells, b)];
    return first && second && !second.isZero() ? [[first, second]] : [];
  });

function holdsMostly({ body }: Grid, a: Column, b: Column, test: Test): boolean {
  const pairs = pairsIn(body.slice(0, ROWS_TO_COMPARE), a, b);
  return pairs.filter((pair) => test(...pair)).length * 2 > pairs.length;
}

const hasExtraColumn = (grid: Grid): boolean => grid.openColumns.some((column) => matchField(column, EXTRA));
const isDue = ({ name }: Column): boolean => name.includes(DUE_NAME);

const findPaidColumn = (grid: Grid): Column | undefined => grid.openColumns.find(isPaidAmount);

/** The same amount, with VAT added or not. */
const agreesWith =
  (other: Column): Test =>
  (whole, part) =>
    isNear(whole, part) || (statedBasis(other) !== "inkl" && addsVat(whole, part));

/** `Att betala` is the invoice's amount only as long as no payment or earlier debt has gone into it. */
function isBalance(grid: Grid, due: Column, other: Column): boolean {
  const differing = pairsIn(grid.body, due, other).filter((pair) => !agreesWith(other)(...pair));
  if (differing.length === 0) return false;
  if (findPaidColumn(grid) || differing.some(([left]) => left.isZero())) return true;
  return !hasExtraColumn(grid) && holdsMostly(grid, due, other, agreesWith(other));
}

function refuseLoneBalance(grid: Grid, due: Column): void {
  const paid = findPaidColumn(grid);
  if (!paid || !pairsIn(grid.body, due, paid).some(([left]) => left.isZero())) return;
  const reason = `${quote(due.text)} är det som återstår efter ${quote(paid.text)}. Lägg till kolumnen Fakturerat med hela beloppet.`;
  throw tableRefusal(grid, reason, due, { problem: "missing", field: BILLED.name });
}

const byRank = (grid: Grid, columns: readonly Column[]): Column[] =>
  bestColumns(grid, findClaims(columns, { billed: BILLED }));

function preferring(columns: readonly Column[], names: readonly string[] = []): readonly Column[] {
  const named = columns.filter(({ name }) => names.includes(name));
  return named.length > 0 ? named : columns;
}

/** Of a ledger's money columns, the one with the whole invoice. Two are given if they disagree and either may be it. */
export function chooseBilledColumn(candidates: readonly Column[], grid: Grid): Column[] | undefined {
  const certain = candidates.filter(({ name }) => BILLED.names?.includes(name));
  if (certain.length > 0) return byRank(grid, certain);
  const filled = candidates
    .filter(({ name, vatBasis }) => BILLED.fallbacks?.includes(name) || (name === "" && vatBasis))
    .filter((column) => isDue(column) || hasValues(grid, column));
  const sums = preferring(
    filled.filter((column) => !isDue(column)),
    USUAL_AMOUNT_NAMES,
  );
  const kept = filled.filter(
    (column) => !isDue(column) || sums.length === 0 || !sums.every((sum) => isBalance(grid, column, sum)),
  );
  const rivals = preferring(preferring(kept, BILLED.fallbacks), USUAL_AMOUNT_NAMES);
  const [leader, twin] = byRank(grid, rivals);
  if (!leader) return undefined;
  if (kept.length === 1 && isDue(leader)) refuseLoneBalance(grid, leader);
  if (statedBasis(leader) && !twin) return [leader];
  const gross = kept.find(
    (other) => !isDue(leader) && statedBasis(other) !== "exkl" && holdsMostly(grid, other, leader, addsVat),
  );
  if (gross) return [gross];
  if (hasExtraColumn(grid) && !twin && !PLAIN_AMOUNT_NAMES.includes(leader.name)) return [leader];
  const rival = rivals.find(
    (other) => other !== leader && !holdsMostly(grid, leader, other, agreesWith(other)),
  );
  return rival ? [leader, rival] : [leader];
}

/** In a table of lines, a column such as `Fakturabelopp` repeats the whole invoice's amount. */
export function chooseLineAmountColumn(candidates: readonly Column[], grid: Grid): Column[] | undefined {
  const hasClearerTwin = ({ name, vatBasis }: Column): boolean =>
    !vatBasis && candidates.some((other) => other.name === name && other.vatBasis);
  const own = candidates.filter(
    (column) => PLAIN_AMOUNT_NAMES.includes(column.name) && !hasClearerTwin(column),
  );
  const named = own.filter(namesLineAmount);
  return own.length > 0 ? byRank(grid, named.length > 0 ? named : own) : undefined;
}

/** The tax itself says more than its rate. */
export function chooseVatColumn(candidates: readonly Column[]): Column[] {
  const isNoAmount = (column: Column): number => Number(isVatRate(column) || isVatCode(column));
  return candidates.toSorted((a, b) => isNoAmount(a) - isNoAmount(b)).slice(0, 1);
}

export interface BilledBasis {
  readonly basis: VatBasis;
  /** The table or `val` gives it, so it is not just the default. */
  readonly isStated: boolean;
  /** A column Moms puts the default in doubt and does not settle it, so no deviation can be trusted. */
  readonly doubt?: FjvError;
}

function basisShownBy(grid: Grid, billed: Column, vat: Column): VatBasis | undefined {
  const hasShare = (share: Exact): boolean =>
    holdsMostly(grid, billed, vat, (amount, tax) => isShare(tax, amount, share));
  if (hasShare(STANDARD_VAT_RATE)) return "exkl";
  return hasShare(STANDARD_VAT_RATE.over(WITH_VAT)) ? "inkl" : undefined;
}

/** Amounts include VAT, unless their header, `val` or the column Moms beside them shows otherwise. */
export function findBilledBasis(grid: Grid, billed: Column, vat: Column | undefined): BilledBasis {
  const stated = statedBasis(billed);
  const shown = !stated && vat && basisShownBy(grid, billed, vat);
  const basis = stated ?? (shown || "inkl");
  const why = shown
    ? `eftersom ${quote(vat.text)} stämmer med det`
    : 'eftersom rubriken inte säger annat. Ange annars val "belopp=exkl"';
  if (!stated) grid.log.note(assumption(`${quote(billed.text)} läses ${vatLabel(basis)}, ${why}.`));
  grid.log.use({ ...billed, vatBasis: basis }, BILLED);
  if (vat) grid.log.use(vat, VAT_AMOUNT, "Används bara för att se om beloppen innehåller moms.");
  const isStated = !!(stated ?? shown);
  if (isStated || !vat || !hasValues(grid, vat) || !PLAIN_AMOUNT_NAMES.includes(billed.name))
    return { basis, isStated };
  const doubt = refusal(
    `Det framgår inte av ${quote(vat.text)} om ${quote(billed.text)} innehåller moms. Ange val "belopp=exkl" om momsen tillkommer, annars "belopp=inkl".`,
    { problem: "ambiguous", table: grid.name, column: billed.index + 1, option: "belopp=exkl" },
  );
  return { basis, isStated, doubt };
}
