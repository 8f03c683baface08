import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { usualStep } from "../../engine/meter/use";
import { counted, formatNumber } from "../../engine/swedish";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { ENERGY_RANKS, energyRank, METER_SITE, METER_UNIT, METER_USE } from "../fields/meter";
import { isCorrectedUse } from "../vocabulary/quantity-words";
import { stretch, withinSteps, type Steps } from "../steps";
import { columnOption } from "../table/refusals";
import { quote } from "../values/text";
import { endReadAt, namesDailyFigure, namesMean, namesWeeklyFigure } from "../vocabulary/meter-words";
import { says, type Header } from "../vocabulary/header";
import { alternatives } from "./choices";
import { findEnergyKind, findUseDating, findVolumeKind, trendIn } from "./kinds";
import { hasPeriods, logEnergy, type MeterLayout } from "./layout";
import { doubtMonths } from "./meter-doubts";
import { meterMonths, type MeterMonth } from "./meter-months";
import type { MeterRows } from "./meters";
import { stampSamples } from "./periods";
import { readSamples, type Samples } from "./samples";
import { readRegisterSeries, readUseSeries, type Series } from "./series";
import type { Stamped } from "./timeline";

/** One meter's use, and how its rows were read. */
export interface MeterData {
  readonly energy: Series;
  readonly months: readonly MeterMonth[];
  /** What every month's status says about the reading. */
  readonly remarks: readonly string[];
  /** The usual seconds from one row to the next. */
  readonly step: number;
  readonly values: number;
  readonly hasUnit: boolean;
  /** Its header says that it is corrected to a normal year. */
  readonly isCorrected: boolean;
}

const LEAST_YEARLY_KWH = Exact.of(1000);
const SECOND_CHOICES: readonly number[] = [ENERGY_RANKS.other, ENERGY_RANKS.secondHand];

function refuseSimultaneousMeters(items: readonly Stamped[]): void {
  const meters = items.toSorted((a, b) => a.wall - b.wall).flatMap(({ sample }) => sample.meter || []);
  const changes = meters.filter((meter, at) => meter !== meters[at - 1]);
  const ids = [...new Set(changes)];
  const times = new Set(items.map(({ wall }) => wall));
  // An old and a new meter share at most the day of the change.
  if (changes.length <= ids.length && (times.size > 1 || ids.length < 2)) return;
  throw refusal(
    `anläggningen har flera mätare samtidigt: ${alternatives(ids)}. Välj en med val "anläggning=…".`,
    {
      problem: "ambiguous",
      field: METER_SITE.name,
    },
  );
}

function refuseLikelyMegawattHours({ uses }: Series): void {
  const known = uses.filter(({ value }) => value);
  const total = Exact.sum(known.flatMap(({ value }) => value ?? []));
  const seconds = known.reduce((sum, { start, end }) => sum + end - start, 0);
  if (total.isZero()) return;
  const yearly = total.times(Exact.ratio(365 * SECONDS_PER_DAY, seconds));
  if (!yearly.isBelow(LEAST_YEARLY_KWH)) return;
  throw refusal(
    `enhet saknas, och som kWh blir det bara ${formatNumber(yearly, 0)} kWh om året. Ange val "enhet=MWh" eller "enhet=kWh".`,
    { problem: "unlikely", field: METER_UNIT.name },
  );
}

/** What a header such as `kWh/dygn` says that each value covers, in words and in days. */
function spanInHeader(header: Header): [words: string, days: number] | undefined {
  if (namesDailyFigure(header)) return ["ett dygn", 1];
  if (namesWeeklyFigure(header)) return ["en vecka", 7];
  return says(header, "brief") ? ["en timme", 1 / 24] : undefined;
}

/** A power read once a day says little about the day, and a day's rate is not a month's use. */
function refuseRates({ energy: { column, isPower }, table, isChosen }: MeterLayout, step: number): void {
  const isMean = namesMean(column) || table.chosen.get("medeleffekt") === column;
  if (isPower && step > SECONDS_PER_HOUR && !isMean) {
    throw refusal(
      `ingen kolumn har energin, och ${quote(column.text)} är en effekt med mer än en timme mellan värdena. Ange val "kolumn medeleffekt=" och rubriken om det är periodens medel.`,
      { problem: "missing", field: METER_USE.name },
    );
  }
  const days = step / SECONDS_PER_DAY;
  const [span, length] = spanInHeader(column) ?? ["", days];
  if (!isPower && Math.abs(days / length - 1) > 0.25) {
    throw refusal(
      `${quote(column.text)} gäller ${span}, men raderna gäller ${days > length ? "längre" : "kortare"} perioder. Välj en kolumn med periodens förbrukning.`,
      { problem: "ambiguous", field: METER_USE.name },
    );
  }
  if (isPower || isChosen || !says(column, "mean") || Math.round(days) <= 1) return;
  const option = columnOption(table, METER_USE, column);
  throw refusal(
    `${quote(column.text)} är ett medelvärde. Välj en kolumn med periodens förbrukning, eller ange val "${option}" om den ändå är det.`,
    { problem: "ambiguous", field: METER_USE.name, option },
  );
}

function* interpretSamples(layout: MeterLayout, samples: Samples, hasMeterChange: boolean): Steps<MeterData> {
  const { time, energy: source } = layout;
  const { column } = source;
  const items = stampSamples(samples.energy, time);
  const trend = trendIn(items);
  if (trend.values === 0)
    throw new FjvError(
      `kolumnen ${quote(column.text)} har inga energivärden. Välj en annan med val "kolumn=rubriken".`,
    );
  if (hasMeterChange) refuseSimultaneousMeters(items);
  yield 0.15;

  const isByMonth = samples.energy.some(({ start, end }) => start.precision === "month" || end);
  const { kind, isPresumed } = findEnergyKind(layout, trend, hasPeriods(time) || isByMonth);
  logEnergy(layout, kind);
  const dating = kind === "förbrukning" ? findUseDating(layout, items) : { ...time, side: undefined };
  const readSeries = (stamped: readonly Stamped[], of: typeof kind, isPower = false): Steps<Series> =>
    of === "ställning"
      ? readRegisterSeries(stamped, dating, endReadAt(column))
      : readUseSeries(stamped, dating, isPower);
  const energy = yield* stretch(readSeries(items, kind, source.isPower), 0.15, 0.5);
  if (energy.totals.length === 0)
    throw new FjvError("det finns bara en avläsning. Det behövs minst två för att räkna ut förbrukningen.");
  const step = usualStep(energy.uses);
  refuseRates(layout, step);
  if (samples.units.has("")) refuseLikelyMegawattHours(energy);
  yield 0.5;

  let volume: Series | undefined;
  let isVolumeUnclear = layout.hasRivalVolumes;
  if (samples.volume.some(({ value }) => value)) {
    const volumeItems = stampSamples(samples.volume, time);
    const volumeKind = findVolumeKind(layout.volume?.column, trendIn(volumeItems), { kind, trend });
    yield 0.65;
    isVolumeUnclear = !volumeKind;
    if (volumeKind) volume = yield* stretch(readSeries(volumeItems, volumeKind), 0.65, 1);
  }
  const remarks = [
    ...energy.remarks,
    ...(layout.table.leftOut ?? []).map(({ remark }) => remark),
    ...(isPresumed ? ["läst som förbrukning"] : []),
    ...(!source.isPower && SECOND_CHOICES.includes(energyRank(column))
      ? [`läst ur ${quote(column.text)}`]
      : []),
    ...(samples.units.has("") ? [`ingen enhet angiven, läst som ${source.isPower ? "kW" : "kWh"}`] : []),
    ...(isVolumeUnclear ? ["m³ är utelämnat, eftersom volymen kan läsas på flera sätt"] : []),
  ];
  layout.table.log.count = counted(trend.values, "värde", "värden");
  const months = meterMonths(energy, volume, remarks);
  return {
    energy,
    months,
    remarks,
    step,
    values: trend.values,
    hasUnit: !samples.units.has(""),
    isCorrected: isCorrectedUse(column),
  };
}

export function* readMeter(layout: MeterLayout, { rows, meterColumn }: MeterRows): Steps<MeterData> {
  const { name } = layout.table;
  const samples = yield* stretch(readSamples(layout, rows, meterColumn), 0, 0.7);
  const interpreted = withinSteps(name, interpretSamples(layout, samples, !!meterColumn), { table: name });
  const data = yield* stretch(interpreted, 0.7, 1);
  doubtMonths(layout, rows, data.months);
  return data;
}
