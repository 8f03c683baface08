import { listInWords } from "../../engine/swedish";
import { UNREVISED } from "../../functions/revision/comment";
import { SITE } from "../../input/fields/identities";
import { textOf } from "../../input/values/text";
import { countFailed, IN_WHOLE_KRONOR } from "../buildings/building-page";
import { nameColumnOf } from "../shared/customer-base";
import { columnOf } from "../sheets/address";
import { builtIn, expression, fjv, inEachRow, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { BAD, DOUBTFUL, NOT_CALCULATED, PROSE, PROSE_WIDTH, TEXT, WHOLE } from "../sheets/looks";
import type { Look } from "../sheets/plan";
import type { SheetSpec } from "../sheets/sheet-spec";
import { yearInput } from "../sheets/typed-inputs";
import { putFigures, type Figure } from "../sheets/figure-table";
import { hasFailed, Workings, type ShownColumn, type WorkedColumn } from "../sheets/workings";
import { columnOfField, readingOf } from "../workbook/table-reading";
import type { RevisionSummary } from "./revision-run";

const [NAME, AFTER, DIFFERENCE, COST, COMMENT] = [0, 2, 3, 4, 5];
const CAPACITY: Look = { numberFormat: "#,##0.00", align: "right" };
const LOOKS = [TEXT, CAPACITY, CAPACITY, CAPACITY, WHOLE, TEXT];
const CHART_ROWS = 12;
const NOTHING =
  "Inget går att räkna. Kontrollera Indata, eller öppna uppgiften i panelen för att se orsaken.";

type Column = (index: number) => WorkedColumn;

/** A failed function has no changes, which must not read as a change of 0 kr. */
const unlessFailed = (column: Column, formula: Term): Term =>
  builtIn("IF", hasFailed(column(NAME)), NOT_CALCULATED, formula);

const revenueOf = (column: Column, { revenueChange }: RevisionSummary): Figure => [
  unlessFailed(column, builtIn("SUM", column(COST).area)),
  revenueChange.toNumber(),
];

function addSummary(sheet: LiveSheet, summary: RevisionSummary, column: Column, pageColumns: number): void {
  const { counts } = summary;
  const [after, differences, costs] = [AFTER, DIFFERENCE, COST].map((index) => column(index).area);
  const moved = (test: string): Term => builtIn("COUNTIF", differences, test);
  const count = (label: string, formula: Term, value: number): [string, Figure] => [
    label,
    [unlessFailed(column, formula), value],
  ];
  sheet.put([[sheet.cell(builtIn("IF", hasFailed(column(NAME)), NOTHING, ""), "")]], {
    bold: true,
    color: BAD.color,
  });
  const top = sheet.row;
  sheet.result("Ändrad intäkt per år (kr exkl. moms)", ...revenueOf(column, summary), WHOLE);
  sheet.row++;
  const table = putFigures(
    sheet,
    [
      ["Distributionstal", TEXT],
      ["Antal", WHOLE],
    ],
    [
      count("Höjs", moved(">0"), counts.raised),
      count("Sänks", moved("<0"), counts.lowered),
      count("Står kvar", moved("0"), counts.kept),
      count(
        "     varav avtalade eller utan underlag",
        builtIn("COUNTIF", column(COMMENT).area, `${UNREVISED}*`),
        summary.agreed + summary.unrevised.length - counts.failed,
      ),
      count("Får sitt första", expression`COUNT(${after})-COUNT(${differences})`, counts.first),
      count("Går inte att räkna", countFailed(column(AFTER)), counts.failed),
      count("Saknar kostnadsändring", expression`COUNT(${after})-COUNT(${costs})`, counts.unpriced),
    ],
  );
  sheet.charts.push({
    title: "Så ändras distributionstalen",
    data: { ...table, rows: 4 },
    position: { row: top, column: 2, rows: CHART_ROWS, columns: pageColumns - 3 },
  });
  sheet.row = top + CHART_ROWS - 1;
}

/** REVIDERING names only the customer, who may have several sites, or be known there by a number. */
function ownColumns({ input, customers }: RevisionSummary): number[] {
  const differs = customers.some((customer) => customer.site !== String(customer.name));
  const site = differs ? columnOfField(readingOf("customers", input.customers), SITE) : undefined;
  return [nameColumnOf(input.customers), site].filter((at) => at !== undefined);
}

function layOut(sheet: LiveSheet, summary: RevisionSummary, pageColumns: number): void {
  const { input, table: values, ages, call } = summary;
  sheet.title("Revidering av distributionstal");
  sheet.remark([IN_WHOLE_KRONOR, ages?.full].filter(Boolean).join(" "));
  const headerRow = readingOf("customers", input.customers).headerRow ?? 1;
  const workings = new Workings(sheet, pageColumns, {
    heading: "Kunder",
    source: input.customers,
    headerRow,
    rows: values.length - 1,
  });
  const year = workings.input("Debiteras från", () =>
    typeof input.year === "number"
      ? yearInput(sheet, "Debiteringsår", input.year)
      : sheet.input("Debiteringsmånad", input.year),
  );
  const formula = fjv(
    "REVIDERING",
    sheet.refer("Kunder", input.customers),
    sheet.refer("Mätvärden", call.history),
    year,
    sheet.refer("Väder", call.weather),
    sheet.referToLists(input.list),
    call.options || null,
  );
  const worked = workings.resultByRow("Revidering", formula, values, LOOKS);
  const column: Column = (index) => worked[index] as WorkedColumn;
  addSummary(sheet, summary, column, pageColumns);
  workings.addInputs();

  const units = new Set(summary.customers.flatMap(({ outcome }) => ("unit" in outcome ? outcome.unit : [])));
  sheet.heading(`Nya distributionstal${units.size > 0 ? ` (${listInWords([...units], "eller")})` : ""}`);
  const shown = LOOKS.map((look, at): ShownColumn => ({
    header: textOf(values[0]?.[at]),
    column: at === COMMENT ? workings.comments(column(at)) : column(at),
    look: at === COMMENT ? PROSE : look,
    total: at === COST ? sheet.cell(...revenueOf(column, summary)) : undefined,
  }));
  const own = ownColumns(summary).map((at) => ({
    header: textOf(input.customers.rows[headerRow - 1]?.[at]),
    column: workings.own(at),
    look: { ...TEXT, numberFormat: "0" },
  }));
  const area = workings.show([...own, ...shown]);
  sheet.setWidth(pageColumns - 1, PROSE_WIDTH);
  sheet.highlights.push({
    area,
    when: expression`${inEachRow(columnOf(area, pageColumns - 1))}<>""`,
    look: DOUBTFUL,
  });
}

export function revisionSheet(summary: RevisionSummary): SheetSpec {
  const pageColumns = LOOKS.length + ownColumns(summary).length;
  return {
    name: "Revidering",
    columnWidths: [290],
    pageColumns,
    layOut: (sheet) => layOut(sheet, summary, pageColumns),
  };
}
