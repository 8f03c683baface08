import { civilDate, type Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { SeriesKind } from "../../engine/meter/series-kind";
import {
  DAY_COUNT,
  ENERGY_RANKS,
  energyRank,
  isVolume,
  judgeEnergy,
  judgePower,
  judgeVolume,
  MEAN_POWER,
  METER,
  METER_CUSTOMER,
  METER_SITE,
  METER_UNIT,
  METER_USE,
  METER_VOLUME,
  names,
  powerRank,
  QUALITY,
  REGISTER,
} from "../fields/meter";
import { CAPACITY } from "../fields/quantities";

import type { Header } from "../vocabulary/header";
import { isFigure } from "../table/locate-header";
import { tableRefusal } from "../table/refusals";
import { asHistory } from "../table/choices";
import { preferring, type Column } from "../table/table";
import type { Cell, Range } from "../values/cell";
import { quote } from "../values/text";
import { namesEnergy, namesPreviousYear, namesUse, numberedStem } from "../vocabulary/meter-words";
import { namesPeriods } from "../vocabulary/time-words";
import { says } from "../vocabulary/header";
import { QUALIFIERS } from "../vocabulary/qualifiers";
import { otherRefusal } from "../table/missing-field";
import { monthNamed } from "../values/month-names";
import {
  findHoursAcross,
  hasBareNumbersAcross,
  hasMeterNumbersAcross,
  hasMonthsAcross,
  hasYearsAcross,
} from "./across";
import type { MeterChoices } from "./choices";
import { keepHeatRows, refuseOtherTitle } from "./other-supplies";
import { findQualitySources, type QualitySource } from "./quality";
import { timeReader, type RowTime } from "./row-time";
import { isTimeHeader, openSeriesTable, type SeriesTable } from "./series-table";
import { findTimeColumns, TIME_FIELDS, type TimeColumns } from "./time-columns";
import { unpivot } from "./unpivot";
import {
  findEnergyColumns,
  findVolumeColumns,
  isMeterColumn,
  kindInHeader,
  refuseCorrections,
} from "./value-columns";
import { energySource, volumeSource, type ValueSource } from "./value-units";

/** The role of each column that a meter's rows are read from. */
export interface MeterLayout {
  readonly table: SeriesTable;
  readonly time: TimeColumns;
  readonly readTime: (cells: readonly Cell[]) => RowTime;
  readonly energy: ValueSource;
  readonly volume?: ValueSource;
  readonly hasRivalVolumes: boolean;
  readonly qualities: readonly QualitySource[];
  /** Shows whether a value of use starts or ends at its row's date. */
  readonly registerBeside?: Column;
  /** The days that each row says it covers. */
  readonly duration?: Column;
  /** What the user says that the values are. */
  readonly kind?: SeriesKind;
  /** `val` names the energy's column. */
  readonly isChosen: boolean;
}

const FIELDS = [
  ...[METER_USE, REGISTER, MEAN_POWER, METER_VOLUME, ...TIME_FIELDS],
  ...[METER_SITE, METER, METER_CUSTOMER, METER_UNIT, QUALITY],
];

function isHeader(headers: readonly Header[]): boolean {
  const hasValues = headers.some((header) => energyRank(header) > 0 || powerRank(header) > 0);
  return (
    hasYearsAcross(headers) ||
    (hasValues && headers.length > 1) ||
    (headers.some(isTimeHeader) && headers.filter(({ text }) => text).length > 1)
  );
}

export function openMeterTable(range: Range, name: string, choices: MeterChoices): SeriesTable {
  const isAcross = (headers: readonly Header[], cells: readonly Cell[]): boolean =>
    findHoursAcross(cells).size > 0 ||
    hasBareNumbersAcross(headers) ||
    hasMeterNumbersAcross(headers, cells) ||
    (hasMonthsAcross(headers) &&
      cells.every(
        (cell, at) => !isFigure(cell) || !!(headers[at]?.year ?? headers[at]?.month !== undefined),
      ));
  const spec = {
    name,
    wanted: "Datum och Förbrukning (kWh)",
    fields: [...FIELDS, CAPACITY],
    isHeader,
    isAcross,
  };
  const opened = openSeriesTable(range, spec, asHistory(choices, choices.prefersCorrected));
  const table = unpivot(keepHeatRows(opened), choices);
  table.log.fields = FIELDS;
  if (table.rows.length > 0) return table;
  throw new FjvError(`${name} har inga rader under rubrikerna. Ta med mätvärdena i området.`);
}

export const hasPeriods = ({ end, month, date }: TimeColumns): boolean =>
  !!end || !!month || (!!date && namesPeriods(date));

function findDays(table: SeriesTable, readTime: MeterLayout["readTime"]): Day[] {
  const days = new Set(table.rows.map(({ cells }) => attempt(() => readTime(cells).start.day)));
  return [...days].filter((day) => typeof day === "number");
}

const findYears = (table: SeriesTable, readTime: MeterLayout["readTime"]): number[] => [
  ...new Set(findDays(table, readTime).map((day) => civilDate(day).year)),
];

/** The columns that may hold the energy. Beside last year's column, that of the rows' own year is the one. */
export function findEnergyCandidates(table: SeriesTable, choices: MeterChoices): Column[] {
  const time = findTimeColumns(table, true);
  const found = preferring(
    findEnergyColumns(table, choices, hasPeriods(time)),
    (column) => column !== time.date,
  );
  if (found.length < 2 || !found.some(({ year }) => year)) return found;
  const years = findYears(table, timeReader(table, time, choices.dateOrder));
  return preferring(found, ({ year }) => year === undefined || years.includes(year));
}

/** A comparison column holds another year's use on this year's rows. */
function refuseOtherYear({ table, energy: { column }, readTime }: MeterLayout): void {
  const isPrevious = namesPreviousYear(column);
  const year =
    column.name === "" || ((namesUse(column) || namesEnergy(column)) && !says(column, "thing"))
      ? column.year
      : undefined;
  const years = isPrevious || year ? findYears(table, readTime) : [];
  if (years.length === 0 || (year && years.includes(year))) return;
  const reason = `${quote(column.text)} gäller ${year ?? "ett tidigare år"}, men raderna är daterade ${years[0]}. Välj årets kolumn med val "kolumn=rubriken", eller ändra datumen.`;
  throw tableRefusal(table, reason, column, { problem: "ambiguous", field: METER_USE.name });
}

/** `Förbrukning jan–jun` names the rows only if they lie in those months. A day more may be the closing reading. */
function refuseOtherMonths({ table, energy: { column }, readTime, isChosen }: MeterLayout): void {
  const named =
    says(column, "part") && !isChosen ? column.words.flatMap((word) => monthNamed(word) ?? []) : [];
  const [first, last] = [named[0], named.at(-1)];
  if (first === undefined || last === undefined) return;
  const isInside = (day: Day): boolean =>
    (civilDate(day).monthOfYear - first + 12) % 12 <= (last - first + 12) % 12;
  if (findDays(table, readTime).every((day) => isInside(day) || isInside(day - 1))) return;
  throw otherRefusal(table, METER_USE, column, {
    is: "other",
    meaning: QUALIFIERS.part.meaning,
    mayInsist: true,
  });
}

export function logEnergy({ table, energy }: MeterLayout, kind: SeriesKind | undefined): void {
  const field = energy.isPower ? MEAN_POWER : kind === "ställning" ? REGISTER : METER_USE;
  const stated = attempt(energy.statedUnit);
  const unit = energy.chosenUnit ?? (stated instanceof FjvError ? undefined : stated);
  for (const column of table.across ?? [energy.column])
    table.log.use({ ...column, unit: energy.chosenUnit ?? column.unit ?? unit }, field);
}

/** Why a column of energy, power or volume is not read. A vague one, such as `Värde`, gets no reason and so is a doubt. */
function reasonToSkip({ table, energy, volume }: MeterLayout, column: Column): string | undefined {
  const isPower = column.unit?.dimension === "power";
  const isRival = isMeterColumn(energy.column)
    ? isMeterColumn(column)
    : !!numberedStem(column) && numberedStem(column) === numberedStem(energy.column);
  const rank = energyRank(column);
  if (
    !isVolume(column) &&
    !isPower &&
    !isRival &&
    (rank === ENERGY_RANKS.none || rank === ENERGY_RANKS.anyAmount)
  )
    return undefined;
  const verdict = (isVolume(column) ? judgeVolume : isPower ? judgePower : judgeEnergy)(column);
  const meaning =
    verdict.is === "other" ? verdict.meaning : verdict.caveat && QUALIFIERS[verdict.caveat].meaning;
  const [what, read] = isVolume(column) ? ["Volymen", volume?.column] : ["Energin", energy.column];
  const instead = read && !table.across ? `${what} läses ur ${quote(read.text)}.` : "Används inte.";
  return meaning ? `Kolumnen ${meaning}. ${instead}` : instead;
}

function logValues(layout: MeterLayout): void {
  const { table, energy, volume, qualities } = layout;
  for (const column of table.freeColumns) {
    const reason = table.log.hasReasonFor(column) ? undefined : reasonToSkip(layout, column);
    if (reason) table.log.skip(column, reason);
  }
  for (const { unitColumn } of volume ? [energy, volume] : [energy])
    if (unitColumn) table.log.use(unitColumn, METER_UNIT);
  for (const { column } of qualities)
    table.log.use(column, QUALITY, "Visar vilka värden som är beräknade eller saknas.");
  if (volume) table.log.use(volume.column, METER_VOLUME);
  if (layout.duration) table.log.use(layout.duration, DAY_COUNT, "Kontrolleras mot datumen.");
  logEnergy(layout, layout.kind ?? kindInHeader(energy.column));
}

/** `column` holds the energy. */
export function findLayout(table: SeriesTable, column: Column, choices: MeterChoices): MeterLayout {
  const isChosenRegister = column === table.chosen.get(REGISTER.name) && !table.across;
  const kind = choices.kind ?? (isChosenRegister ? "ställning" : undefined);
  const holdsUse = (kind ?? kindInHeader(column)) !== "ställning";
  const time = findTimeColumns(table, holdsUse);
  const [volume, rivalVolume] = findVolumeColumns(table, column);
  const registers = [
    table.chosen.get(REGISTER.name),
    ...table.freeColumns.filter((free) => names(free, REGISTER) && energyRank(free) > 0),
  ];
  const layout: MeterLayout = {
    table,
    time,
    readTime: timeReader(table, time, choices.dateOrder),
    energy: energySource(table, column, choices),
    volume: volume && !rivalVolume ? volumeSource(table, volume) : undefined,
    hasRivalVolumes: !!rivalVolume,
    qualities: findQualitySources(table, [column, volume, time.date, time.end]),
    registerBeside: holdsUse ? registers.find((other) => other && other !== column) : undefined,
    duration: holdsUse ? table.freeColumns.find((free) => names(free, DAY_COUNT)) : undefined,
    kind,
    isChosen: choices.column !== undefined || (!table.across && [...table.chosen.values()].includes(column)),
  };
  logValues(layout);
  refuseCorrections(table, column);
  refuseOtherYear(layout);
  refuseOtherMonths(layout);
  if (!layout.isChosen) refuseOtherTitle(table, column);
  return layout;
}
