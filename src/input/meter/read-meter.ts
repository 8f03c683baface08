import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { SeriesKind } from "../../engine/meter/series-kind";
import { formatNumber } from "../../engine/swedish";
import { SECONDS_PER_DAY } from "../../engine/swedish-time";
import type { Range } from "../values/cell";
import { stretch, type Steps } from "../steps";
import { quote } from "../values/text";
import type { MeterChoices } from "./choices";
import { findGrid, hasMonthsAcross, type Grid } from "./grid";
import { energyKindOf, trendIn, volumeKindOf } from "./kinds";
import { meterMonths, type MeterMonth } from "./meter-months";
import { oneFacility, severalMeters } from "./meters";
import { stampsOf } from "./periods";
import { timeReader } from "./row-time";
import { readSamples, type Sample } from "./samples";
import { seriesOf, type Series } from "./series";
import { findTimeColumns, type TimeColumns } from "./time-columns";
import type { Stamped } from "./timeline";
import { hasYearsAcross, unpivot } from "./unpivot";
import { energyColumnOf, onlyUnitIn, unitColumnOf, unitInTitle, volumeColumnsOf } from "./value-columns";
import { energyRank, isQualityLabel, isTimeLabel, type Label } from "./vocabulary";

/** The months, and how the table was read. */
export interface MeterData {
  readonly months: readonly MeterMonth[];
  readonly energy: Series;
  readonly timeHeaders: readonly string[];
  readonly energyHeader: string;
  readonly volumeHeader?: string;
  /** Empty if no unit was given and kWh was assumed. */
  readonly units: readonly string[];
  readonly kind: SeriesKind;
  /** The usual seconds from one row to the next. */
  readonly step: number;
  readonly values: number;
}

const LEAST_YEARLY_KWH = Exact.of(1000);

export function findMeterGrid(range: Range): Grid {
  const isHeader = (labels: readonly Label[]): boolean => {
    const given = labels.filter(({ text }) => text);
    const hasTime = labels.some(isTimeLabel);
    const hasEnergy = labels.some((label) => energyRank(label) > 0);
    return (
      hasMonthsAcross(labels) ||
      hasYearsAcross(labels) ||
      (hasEnergy && labels.length > 1) ||
      (hasTime && given.length > 1)
    );
  };
  return unpivot(findGrid(range, { name: "Data", isHeader, wanted: "Datum och Förbrukning (kWh)" }), "Data");
}

function refuseSimultaneousMeters(items: readonly Stamped[]): void {
  const meters = items.toSorted((a, b) => a.wall - b.wall).flatMap(({ sample }) => sample.meter || []);
  const changes = meters.filter((meter, at) => meter !== meters[at - 1]);
  const ids = [...new Set(changes)];
  if (changes.length > ids.length) throw severalMeters(ids);
}

function refuseLikelyMegawattHours(
  { totals, step }: Series,
  samples: readonly Sample[],
  kind: SeriesKind,
): void {
  const values = samples.filter(({ value }) => value).length - (kind === "ställning" ? 1 : 0);
  const total = Exact.sum(totals.flatMap(({ value }) => value ?? []));
  const yearly = total.times(Exact.ratio(365 * SECONDS_PER_DAY, Math.max(1, values * step)));
  if (total.isZero() || !yearly.isBelow(LEAST_YEARLY_KWH)) return;
  throw new FjvError(
    `Data saknar enhet, och som kWh blir det bara ${formatNumber(yearly, 0)} kWh om året. Ange val "enhet=MWh" eller "enhet=kWh".`,
  );
}

const headersOf = ({ date, end, year, month, day, clock }: TimeColumns): string[] =>
  [date, end, year, month, day, clock].flatMap((label) => label?.text || []);

export function* readMeterGrid(grid: Grid, choices: MeterChoices): Steps<MeterData> {
  if (grid.rows.length === 0)
    throw new FjvError("Data har inga rader under rubrikerna. Ta med mätvärdena i området.");
  const time = findTimeColumns(grid, "Data");
  if (!time.date && !time.month)
    throw new FjvError("Data saknar en kolumn med datum eller månad. Ge den rubriken Datum.");
  const hasPeriods = !!time.end || !!time.month || /man|month|period/.test(time.date?.key ?? "");
  const label = energyColumnOf(grid, choices, hasPeriods);
  const volumes = volumeColumnsOf(grid, label);
  const volumeLabel = volumes.length === 1 ? volumes[0] : undefined;
  const { rows, meterColumn } = oneFacility(grid, choices.meter);
  const unitColumn = unitColumnOf(grid, label, true);
  const reading = readSamples(rows, {
    readTime: timeReader(grid, time, choices.dateOrder),
    energy: {
      label,
      chosenUnit: choices.unit,
      unitColumn,
      statedUnit: () => label.unit ?? onlyUnitIn(grid, unitColumn) ?? unitInTitle(grid),
    },
    volume: volumeLabel && {
      label: volumeLabel,
      unitColumn: unitColumnOf(grid, volumeLabel, false),
      statedUnit: () => volumeLabel.unit,
    },
    quality: grid.labels.find(isQualityLabel),
    meter: meterColumn,
  });
  const samples = yield* stretch(reading, 0, 0.7);
  const items = stampsOf(samples.energy, time);
  yield 0.72;
  const trend = trendIn(items);
  if (trend.values === 0)
    throw new FjvError(
      `Kolumnen ${quote(label.text)} har inga energivärden. Välj en annan med val "kolumn=rubriken".`,
    );
  if (meterColumn) refuseSimultaneousMeters(items);
  yield 0.75;

  const isByMonth = samples.energy.some(({ start, end }) => start.precision === "month" || end);
  const { kind, isPresumed } = energyKindOf(label, trend, hasPeriods || isByMonth, choices.kind);
  const energy = yield* stretch(seriesOf(items, kind, time, label), 0.75, 0.85);
  if (energy.totals.length === 0)
    throw new FjvError(
      "Data har bara en mätarställning. Det behövs minst två för att räkna ut förbrukningen.",
    );
  if (samples.units.has("")) refuseLikelyMegawattHours(energy, samples.energy, kind);
  yield 0.85;

  let volume: Series | undefined;
  let isVolumeUnclear = volumes.length > 1;
  if (samples.volume.some(({ value }) => value)) {
    const volumeItems = stampsOf(samples.volume, time);
    yield 0.87;
    const volumeKind = volumeKindOf(volumeLabel, trendIn(volumeItems), { kind, trend });
    yield 0.9;
    isVolumeUnclear = !volumeKind;
    if (volumeKind) volume = yield* stretch(seriesOf(volumeItems, volumeKind, time, label), 0.9, 1);
  }
  const remarks = [
    ...(isPresumed ? ["läst som förbrukning"] : []),
    ...(samples.units.has("") ? ["ingen enhet angiven, läst som kWh"] : []),
    ...(isVolumeUnclear ? ["m³ är utelämnat, eftersom volymen kan läsas på flera sätt"] : []),
  ];
  return {
    energy,
    months: meterMonths(energy, volume, remarks),
    timeHeaders: headersOf(time),
    energyHeader: label.text,
    volumeHeader: volume && (volumeLabel ?? label).text,
    units: [...samples.units].filter(Boolean),
    kind,
    step: energy.step,
    values: trend.values,
  };
}
