import { attempt, FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import { ENERGY_RANKS, energyRank, isVolume, judgeEnergy, METER_SITE } from "../fields/meter";
import { attemptSteps, stretch, type Steps } from "../steps";
import { referenceTo } from "../table/column-reference";
import { ReadingLog } from "../table/reading";
import { tableRefusal } from "../table/refusals";
import { preferring, type Column } from "../table/table";
import { isTotalLabel } from "../vocabulary/total-labels";
import { fold, quote, textOf } from "../values/text";
import { says } from "../vocabulary/header";
import { numberedStem } from "../vocabulary/meter-words";
import type { MeterChoices } from "./choices";
import { findEnergyCandidates, findLayout, logEnergy, type MeterLayout } from "./layout";
import { doubtLayouts } from "./meter-doubts";
import { findMeters, findOneMeter, groupRows, idAboveTable, type MeterRows } from "./meters";
import { readMeter, type MeterData } from "./read-meter";
import { sampleCells, type SeriesTable } from "./series-table";
import { isMeterColumn, kindInHeader, meterInHeader, ownerOf, severalEnergyColumns } from "./value-columns";

export interface ReadMeter extends Pick<MeterRows, "id" | "site" | "customer"> {
  readonly data: MeterData | FjvError;
}

/** The one meter of a table, or the one that `anläggning` names among its rows or its columns. */
export function* readChosenMeter(table: SeriesTable, choices: MeterChoices): Steps<MeterData> {
  const found = findEnergyCandidates(table, choices);
  const wanted = choices.meter && fold(choices.meter);
  const named = found.find((column) => fold(meterInHeader(column)) === wanted);
  if (!named && found.length > 1)
    throw severalEnergyColumns(table, found, areAlike(found, findMeters(table)));
  const layout = findLayout(
    table,
    named ?? (found[0] as Column),
    named ? { ...choices, column: named.text } : choices,
  );
  const meter = findOneMeter(table, named ? undefined : choices.meter);
  doubtLayouts([layout]);
  return yield* readMeter(layout, meter);
}

/** Columns can be meters only if they are of one kind, and the rows do not name meters of their own. */
const areAlike = (columns: readonly Column[], meters: readonly MeterRows[]): boolean =>
  !meters[0]?.site && meters.length === 1 && new Set(columns.map(kindInHeader)).size === 1;

function meterColumns(
  table: SeriesTable,
  columns: Column[],
  meters: readonly MeterRows[],
): Column[] | undefined {
  if (!areAlike(columns, meters) || (columns.length === 1 && !columns.some(isMeterColumn))) return undefined;
  const own = preferring(columns, (column) => !isTotalLabel(meterInHeader(column)));
  const ids = own.map((column) => fold(meterInHeader(column)));
  const twin = own.find((_, at) => ids.indexOf(ids[at] ?? "") < at);
  if (!twin) return own;
  const reason = `flera kolumner heter ${quote(meterInHeader(twin))}. Ge varje mätare sin egen rubrik, och skriv långa nummer som text.`;
  throw tableRefusal(table, reason, twin, { problem: "ambiguous" });
}

/** The names of meters that stand in a column each. Columns such as `Värme` and `Energi` are rivals, and not meters. */
export function metersAcross(table: SeriesTable, choices: MeterChoices): string[] {
  const across = attempt(() => meterColumns(table, findEnergyCandidates(table, choices), findMeters(table)));
  const isName = (column: Column): boolean =>
    says(column, "thing", "address") ||
    column.unknownWords.length > 0 ||
    numberedStem(column) !== undefined ||
    isMeterColumn(column);
  return Array.isArray(across) && across.every(isName) ? across.map(meterInHeader) : [];
}

function listMeters(table: SeriesTable, choices: MeterChoices): [MeterLayout, MeterRows][] {
  const columns = findEnergyCandidates(table, choices);
  const meters = findMeters(table);
  const [only] = meters as [MeterRows];
  const across = meterColumns(table, columns, meters);
  if (across) {
    return across.map((column) => {
      const id = meterInHeader(column);
      const layout = findLayout(table, column, choices);
      const isOwnVolume =
        across.length === 1 || (!!layout.volume && ownerOf(layout.volume.column) === ownerOf(column));
      return [isOwnVolume ? layout : { ...layout, volume: undefined }, { ...only, id, site: id }];
    });
  }
  if (columns.length > 1) throw severalEnergyColumns(table, columns);
  const layout = findLayout(table, columns[0] as Column, choices);
  const id = only.id || idAboveTable(table);
  return meters.length > 1 ? meters.map((meter) => [layout, meter]) : [[layout, { ...only, id }]];
}

/** Among meters that stand across, an empty column or one of something else gets a row that says so. */
function otherColumns(table: SeriesTable, layouts: readonly MeterLayout[]): ReadMeter[] {
  const read = layouts.map(({ energy }) => energy.column);
  if (read.length < 2 && !read.some(isMeterColumn)) return [];
  return table.freeColumns.flatMap((column) => {
    const id = meterInHeader(column);
    const mayBeMeter = isMeterColumn(column) || energyRank(column) === ENERGY_RANKS.sure;
    if (mayBeMeter && !isVolume(column) && !read.includes(column) && sampleCells(table, column).length === 0)
      return [{ id, site: id, data: new FjvError(`${quote(column.text)} har inga värden.`) }];
    const verdict =
      energyRank(column) === ENERGY_RANKS.other && !read.includes(column) && judgeEnergy(column);
    if (!verdict || verdict.is !== "other") return [];
    const option = `kolumn=${referenceTo(table.allColumns, column.index)}`;
    const reason = `${quote(column.text)} ${verdict.meaning}. Läs den för sig med val "${option}" om den ändå är en värmemätare.`;
    return [{ id, site: id, data: new FjvError(reason) }];
  });
}

/** A meter whose rows are all of another supply gets a row that says so. */
function otherMeters(table: SeriesTable, read: readonly ReadMeter[]): ReadMeter[] {
  const ids = new Set(read.map(({ id }) => fold(textOf(id))));
  return (table.leftOut ?? []).flatMap(({ rows, remark }) =>
    findMeters({ ...table, rows, log: new ReadingLog() })
      .filter(({ id }) => id !== "" && !ids.has(fold(textOf(id))))
      .map(({ id, site, customer }) => ({
        id,
        site,
        customer,
        data: new FjvError(`Mätaren har ingen fjärrvärme: ${remark}.`),
      })),
  );
}

/** A meter that cannot be read does not stop the others. */
export function* readEveryMeter(table: SeriesTable, choices: MeterChoices): Steps<ReadMeter[]> {
  const listed = listMeters(table, choices);
  const layouts = [...new Set(listed.map(([layout]) => layout))];
  doubtLayouts(layouts);
  const read: ReadMeter[] = [];
  for (const [index, [layout, meter]] of listed.entries()) {
    const steps = stretch(readMeter(layout, meter), index / listed.length, (index + 1) / listed.length);
    const data = yield* attemptSteps(steps);
    const { id, site, customer, rows, meterColumn } = meter;
    if (!(meterColumn && data instanceof FjvError && data.fields.field === METER_SITE.name)) {
      read.push({ id, site, customer, data });
      continue;
    }
    // The site's meters run side by side, so each is listed under its own number.
    for (const part of groupRows(rows, meterColumn))
      read.push({
        id: part.id,
        site: textOf(part.id),
        customer,
        data: yield* attemptSteps(readMeter(layout, part)),
      });
  }
  for (const [index, [layout]] of listed.entries()) {
    const data = read[index]?.data;
    if (layout !== listed[index - 1]?.[0])
      logEnergy(layout, data instanceof FjvError ? layout.kind : data?.energy.kind);
  }
  table.log.count = counted(read.length, "anläggning", "anläggningar");
  return [...read, ...otherColumns(table, layouts), ...otherMeters(table, read)];
}
