import { FjvError } from "../../engine/error";
import { degreeDaysByMonth } from "../../engine/meter/degree-days";
import { assumption, warning } from "../../engine/note";
import { capitalised, monthLabel } from "../../engine/swedish";
import { readMeterChoices, wantsAllMeters, type MeterChoices } from "../../input/meter/choices";
import { openMeterTable } from "../../input/meter/layout";
import { readChosenMeter, readEveryMeter, type ReadMeter } from "../../input/meter/read-meters";
import type { SeriesTable } from "../../input/meter/series-table";
import { finish, type Steps } from "../../input/steps";
import { explainTable, type ReadingLog, type TableReading } from "../../input/table/reading";
import { readDegreeDayChoices } from "../../input/temperatures/degree-day-choices";
import { readDailyMeans } from "../../input/temperatures/read-temperatures";
import { rangeOf } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { zeroRemarks } from "./result";

const MOST_FINDINGS = 10;

function noteFindings(log: ReadingLog | undefined, findings: readonly string[]): void {
  for (const finding of findings.slice(0, MOST_FINDINGS)) log?.note(warning(finding));
  if (findings.length > MOST_FINDINGS)
    log?.note(warning(`${findings.length - MOST_FINDINGS} anmärkningar till står under Status.`));
}

/** The chosen meter or all of them, with what was assumed and found taken down in the table's log. */
export function* readMetersNoted(table: SeriesTable, choices: MeterChoices): Steps<ReadMeter[]> {
  const meters = wantsAllMeters(choices)
    ? yield* readEveryMeter(table, choices)
    : [{ id: "", data: yield* readChosenMeter(table, choices) }];
  const findings = meters.flatMap(({ id, data }) => {
    const whose = meters.length > 1 ? `${textOf(id)}, ` : "";
    if (data instanceof FjvError) return [whose + data.reason];
    for (const remark of data.remarks) table.log.note(assumption(`${capitalised(remark)}.`));
    return data.months.flatMap(({ month, findings: own }) =>
      own.map((text) => `${whose}${monthLabel(month)}: ${text}.`),
    );
  });
  noteFindings(table.log, findings);
  return meters;
}

export function explainMeter(table: Argument, val: Argument): TableReading {
  const choices = readMeterChoices(val);
  return explainTable(choices, ({ log }) =>
    finish(readMetersNoted(openMeterTable(rangeOf(table), "Data", { ...choices, log }), choices)),
  );
}

export function explainTemperatures(table: Argument, val: Argument): TableReading {
  const choices = readDegreeDayChoices(val);
  return explainTable(choices, ({ log }) => {
    const days = readDailyMeans(rangeOf(table), "Temperaturer", { ...choices, log });
    const months = degreeDaysByMonth(days, choices.base);
    noteFindings(
      log,
      months.flatMap((month) => zeroRemarks(month).map((text) => `${monthLabel(month.month)}: ${text}.`)),
    );
  });
}
