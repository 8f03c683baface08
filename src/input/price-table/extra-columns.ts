import { ALL_MONTHS, type MonthOfYear } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { monthsLabel } from "../../engine/swedish";
import { isFee } from "../../engine/tariff/price";
import type { PriceUnit } from "../../engine/tariff/price-units";
import type { Column } from "../table/table";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { monthNamed, readMonthsOfYear } from "../values/month-names";
import { parseNumberText } from "../values/number-text";
import { fold, isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import { readVatBasis } from "../values/vat";
import {
  extraColumnNamed,
  namesSeason,
  saysNoLimit,
  timeNamed,
  type ExtraColumn,
} from "../vocabulary/price-list";
import type { Entry } from "./entries";
import { splitLevel } from "./levels";
import { monthsInText } from "./months-in-text";
import type { PricePost } from "./posts";
import { priceUnitNamed } from "./price-unit";

type PriceEntry = Entry<PricePost>;

/** A filled cell in a column beyond the five. */
export interface ExtraCell {
  readonly cell: Cell;
  readonly column: Column;
}

/** Gives the row as the five columns would state it, or nothing if the cell is not understood. */
type Reader = (entry: PriceEntry, extra: ExtraCell) => PriceEntry | undefined;

const [FIRST_SERIAL, LAST_SERIAL] = [36_526, 73_050];
const SHORTEST_YEAR = 330;
const OR_RENAME = "Döp om kolumnen till Info om den inte påverkar priset.";

const clash = ({ cell, column }: ExtraCell, why: string, remedy: string): FjvError =>
  new FjvError(
    `${quote(cell)} under ${column.text ? quote(column.text) : "en tom rubrik"} ${why}. ${remedy}`,
  );

const unitText = ({ unit, value }: PriceEntry): string =>
  isBlankOrZero(unit) ? (parseNumberText(textOf(value))?.suffix ?? "") : textOf(unit);
const unitOf = (entry: PriceEntry, text = unitText(entry)): PriceUnit | undefined =>
  priceUnitNamed(text, entry.post.charge.units)?.unit;

function isYearlyFee(entry: PriceEntry): boolean {
  const unit = unitOf(entry);
  return !!unit && isFee(unit.component);
}

/** A fee in `kr/kW` is taken to be a year's, which another cell may contradict. */
const lacksTime = (entry: PriceEntry): boolean =>
  isYearlyFee(entry) && !unitOf(entry)?.isMonthly && !/år/i.test(unitText(entry));

function withMonths(entry: PriceEntry, extra: ExtraCell, months: readonly MonthOfYear[]): PriceEntry {
  const isEmpty = isBlankOrZero(entry.months);
  const own = isEmpty ? ALL_MONTHS : readMonthsOfYear(entry.months, "Månader");
  if (own.length === months.length && own.every((month) => months.includes(month))) return entry;
  if (isYearlyFee(entry))
    throw clash(extra, `går inte att följa, för ${entry.post.name} gäller hela året`, "Töm cellen.");
  if (isEmpty) return { ...entry, months: monthsLabel(months) };
  throw clash(extra, "stämmer inte med Månader", "Rätta den ena.");
}

const needsMonths = (extra: ExtraCell): FjvError =>
  clash(
    extra,
    "ser ut att gälla en del av året",
    "Skriv radens månader under Månader, som nov-mar eller jan-dec.",
  );

const readMonths: Reader = (entry, extra) => {
  const text = textOf(extra.cell);
  // `12` is a count of months, sooner than December.
  if (text === "12") return lacksTime(entry) ? undefined : entry;
  if (timeNamed(text) === "år") return entry;
  const months = attempt(() => readMonthsOfYear(typeof extra.cell === "number" ? null : text, ""));
  if (!(months instanceof FjvError)) return withMonths(entry, extra, months);
  if (!isBlankOrZero(entry.months) || /^(alla|hela) /i.test(text)) return entry;
  throw isYearlyFee(entry)
    ? clash(extra, "går inte att läsa", "Töm cellen om avgiften gäller hela året.")
    : needsMonths(extra);
};

const otherUnit = (extra: ExtraCell): FjvError =>
  clash(
    extra,
    "går inte ihop med Enhet",
    "Skriv hela enheten under Enhet, som kr/kW/mån eller kr/kW/år, och töm cellen.",
  );

/** `kr/kW` beside `månad`, or `kr` beside `MWh`. */
const readPer: Reader = (entry, extra) => {
  const [own, text] = [unitOf(entry), textOf(extra.cell)];
  const time = timeNamed(text);
  const per = time ?? text.replace(/^(per |\/)/i, "");
  const joined = `${unitText(entry)}/${per}`;
  if (own && (fold(unitText(entry)).includes(fold(per)) || fold(own.symbol).includes(fold(per))))
    return entry;
  if (own && time && !isFee(own.component)) return entry;
  if (unitOf(entry, joined)) return { ...entry, unit: joined };
  if (!own && unitOf(entry, text)) return { ...entry, unit: text };
  // A figure under `Per månad` is the price in another unit, but `1000` under `Per` is a unit.
  if (extra.cell === 1) return entry;
  if (typeof extra.cell === "number" && extra.column.words.length > 1)
    return extra.column.unknownWords.length === 0 && extra.cell !== 12 ? entry : undefined;
  throw otherUnit(extra);
};

/** A round thousand is a bound, though it is also some day's serial. */
const isDate = ({ cell }: ExtraCell): boolean =>
  typeof cell === "number"
    ? cell >= FIRST_SERIAL && cell <= LAST_SERIAL && cell % 1000 !== 0
    : /^\d{4}-\d\d|\d{4}$/.test(textOf(cell)) && typeof parseMoment(cell) === "object";

const readUpperBound: Reader = (entry, extra) =>
  saysNoLimit(textOf(extra.cell)) ? entry : { ...entry, upperBound: extra };

const asBound = (extra: ExtraCell): FjvError =>
  clash(extra, "ser ut som en gräns", `Skriv nivåer under Nivå från och Nivå till. ${OR_RENAME}`);

/** `Till` or `Max`, which is a level's end only on a row that has a level. */
const readTo: Reader = (entry, extra) => {
  if (!isBlank(entry.level) && (entry.level !== 0 || !isDate(extra))) return readUpperBound(entry, extra);
  if (isDate(extra) || saysNoLimit(textOf(extra.cell))) return undefined;
  throw asBound(extra);
};

const readFrom: Reader = (entry, extra) => {
  const [from, to] = splitLevel(extra.cell);
  if (fold(textOf(from)) === fold(textOf(splitLevel(entry.level)[0])))
    return to === undefined ? entry : readUpperBound(entry, { ...extra, cell: to });
  if (isDate(extra)) return undefined;
  // `Nivå 2` or `Stor` only names the level that the row already has.
  if (!isBlank(entry.level) && (!/^\d/.test(textOf(extra.cell)) || /niv/i.test(extra.column.text)))
    return entry;
  throw asBound(extra);
};

const readShare: Reader = (entry, extra) => {
  const isWhole =
    /^(1|100 ?%)$/.test(textOf(extra.cell)) && !/rabatt|avdrag|påslag|tillägg/i.test(extra.column.text);
  if (isWhole || /^(0 ?%|nej|ingen|inget)$/i.test(textOf(extra.cell))) return entry;
  throw clash(extra, "räknas inte", `Räkna in det i Värde och töm cellen. ${OR_RENAME}`);
};

const readSeason: Reader = (_, extra) => {
  throw clash(extra, "räknas inte", `Ge varje säsong en egen rad, med Värde och Månader. ${OR_RENAME}`);
};

/** The unit carries the basis on to the check against the row Moms. */
const readVat: Reader = (entry, extra) => {
  if (/^(0 ?%|momsfri\w*|ingen)$/i.test(textOf(extra.cell)))
    throw clash(extra, "räknas inte", "Raden Momssats gäller alla priser. Ange den och töm cellen.");
  // A yes may mean that VAT is added, as well as that it is included.
  if (/^ja$/i.test(textOf(extra.cell))) return undefined;
  const basis = typeof extra.cell === "string" && attempt(() => readVatBasis(extra.cell, ""));
  return !basis || basis instanceof FjvError ? entry : { ...entry, statedBasis: { ...extra, basis } };
};

/** A text that is months or a time says so whatever its header. */
const readNote: Reader = (entry, extra) => {
  if (typeof extra.cell !== "string") return entry;
  const text = textOf(extra.cell);
  if (isYearlyFee(entry)) {
    const isOtherTime = (timeNamed(text) ?? "år") !== "år" || unitOf(entry, text)?.isMonthly;
    if (isOtherTime && lacksTime(entry)) throw otherUnit(extra);
    return entry;
  }
  const months = isBlankOrZero(entry.months) ? monthsInText(text) : undefined;
  const isSeason =
    months === "unclear" ? namesSeason(text) && text.split(" ").length <= 3 : months && months.length < 12;
  const isInProse = Array.isArray(months) && months.length === 1 && monthNamed(text) === undefined;
  if (isSeason && !isInProse) throw needsMonths(extra);
  return entry;
};

const readUnknown: Reader = (entry, extra) => {
  const text = textOf(extra.cell);
  const months = /^\p{L}/u.test(text) && attempt(() => readMonthsOfYear(text, ""));
  if (
    Array.isArray(months) &&
    (months.length === 12 || !isBlankOrZero(entry.months)) &&
    !/^alla$/i.test(text)
  )
    return withMonths(entry, extra, months);
  if (splitLevel(extra.cell)[1] !== undefined && !isDate(extra)) return readFrom(entry, extra);
  readNote(entry, extra);
  return timeNamed(text) || namesSeason(text) ? entry : undefined;
};

const READERS: Readonly<Record<Exclude<ExtraColumn, "firstMonth" | "lastMonth">, Reader>> = {
  harmless: (entry) => entry,
  note: readNote,
  // How often a fee is invoiced says nothing of its price.
  billing: (entry, extra) => (isYearlyFee(entry) ? entry : readNote(entry, extra)),
  months: readMonths,
  // `Ändringsmånad` may be when the price changed, or when it applies.
  otherMonths: (entry, { cell }) => (monthsInText(textOf(cell)) ? undefined : entry),
  per: readPer,
  from: readFrom,
  upperBound: readUpperBound,
  to: readTo,
  share: readShare,
  season: readSeason,
  vat: readVat,
  unknown: readUnknown,
};

function roleOf({ cell, column }: ExtraCell): ExtraColumn {
  const role = extraColumnNamed(column);
  if (role !== "from" && role !== "to") return role;
  const isMonth = monthNamed(textOf(cell).replace(/^\d\d? /, "")) !== undefined;
  return !isMonth ? role : role === "from" ? "firstMonth" : "lastMonth";
}

/** A start and an end less than a year apart make a season of the price. */
function refuseShortValidity(dates: readonly ExtraCell[]): void {
  const [first, last] = dates.map(({ cell }) => parseMoment(cell));
  if (typeof first === "object" && typeof last === "object" && Math.abs(last.day - first.day) < SHORTEST_YEAR)
    throw clash(
      dates[1] as ExtraCell,
      "begränsar priset till en del av ett år",
      "Ta bort datumen, och använd Månader eller raderna Gäller från och Gäller till.",
    );
}

/** Reads a price's cells beyond the five columns, and refuses one that would change it in a way that cannot be read. */
export function withExtraCells(given: PriceEntry, extras: readonly ExtraCell[]): PriceEntry {
  const roles = extras.map((extra) => ({ extra, role: roleOf(extra) }));
  const [first, last] = ["firstMonth", "lastMonth"].map(
    (end) => roles.find(({ role }) => role === end)?.extra,
  );
  refuseShortValidity(
    roles.flatMap(({ extra, role }) =>
      (role === "from" || role === "to") &&
      isDate(extra) &&
      isBlankOrZero(given.level) &&
      !extra.column.unit &&
      !/niv/i.test(extra.column.text)
        ? [extra]
        : [],
    ),
  );
  let entry = given;
  const unread: Column[] = [];
  // The unit comes first, since it tells a fee from a price by month.
  for (const { extra, role } of roles.toSorted(
    (a, b) => Number(b.role === "per") - Number(a.role === "per"),
  )) {
    const read =
      role === "firstMonth" || role === "lastMonth"
        ? readMonths(entry, { ...extra, cell: `${textOf(first?.cell)}-${textOf(last?.cell)}` })
        : READERS[role](entry, extra);
    if (!read) unread.push(extra.column);
    entry = read ?? entry;
  }
  return { ...entry, unread };
}

/** Of the settings, only Metod has months. */
export function withMeasuringPeriod(entry: Entry, extras: readonly ExtraCell[]): Entry {
  const [first, last, whole] = ["firstMonth", "lastMonth", "months"].map(
    (role) => extras.find((extra) => roleOf(extra) === role)?.cell,
  );
  const named = extras.find(
    ({ cell }) => Array.isArray(monthsInText(textOf(cell))) && /^\S+$/.test(textOf(cell)),
  );
  const months = whole ?? (first && last ? `${textOf(first)}-${textOf(last)}` : named?.cell);
  return months && isBlankOrZero(entry.months) ? { ...entry, months } : entry;
}
