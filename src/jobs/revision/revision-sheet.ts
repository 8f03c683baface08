import { listInWords } from "../../engine/swedish";
import { revisionTable } from "../../functions/revision/result";
import { SITE } from "../../input/fields/identities";
import { textOf } from "../../input/values/text";
import { commentWidth } from "../networks/comment-width";
import { cellInTable, findColumns } from "../networks/customer-columns";
import { bodyOf, columnOf, SheetBuilder } from "../sheets/builder";
import { DEFAULT_WIDTH } from "../sheets/fit";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import { DOUBTFUL, MONEY, PROSE, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look, SheetPlan } from "../sheets/plan";
import { placeLists, placeTable, type TableSource } from "../sheets/sources";
import type { RevisionInputs, RevisionSummary } from "./revision-job";

const [NAME_WIDTH, GAP] = [290, 24];
const FIGURE_WIDTHS = [110, 100, 100, 150];
const [DIFFERENCE_COLUMN, COST_COLUMN, COMMENT_COLUMN] = [3, 4, 5];
const CAPACITY: Look = { numberFormat: "#,##0.00", align: "right" };
/** A heading after an empty row, and the figures under it. */
const SUMMARY_ROWS = 8;

/** Tables that are not in the workbook are copied side by side, to the right of the result. */
function placeTables(
  sheet: SheetBuilder,
  { customers, history, weather, list }: RevisionInputs,
  firstColumn: number,
): Record<"customers" | "history" | "weather" | "list", Term> {
  let column = firstColumn;
  const beside = (source: TableSource, place: () => Term): Term => {
    sheet.moveTo(2, column);
    const term = place();
    if (!source.place) column += source.rows.reduce((widest, cells) => Math.max(widest, cells.length), 0) + 1;
    return term;
  };
  const table = (heading: string, source: TableSource): Term =>
    beside(source, () => placeTable(sheet, heading, source));
  return {
    customers: table("Kunder", customers),
    history: table("Historik", history),
    weather: weather === null || typeof weather === "string" ? weather : table("Väder", weather),
    list: typeof list === "object" ? beside(list, () => placeLists(sheet, list)) : list,
  };
}

function addSummary(sheet: SheetBuilder, summary: RevisionSummary, table: Area): void {
  const differences = columnOf(bodyOf(table), DIFFERENCE_COLUMN);
  const costs = columnOf(bodyOf(table), COST_COLUMN);
  const count = (label: string, formula: Term, value: number): void =>
    void sheet.pair(label, sheet.isLive ? formulaOf(formula) : value, WHOLE);
  const { revenueChange, raised, lowered, customers } = summary;
  const moved = (test: string): Term => builtIn("COUNTIF", differences, test);
  // SUMIF passes over the error cells that would spoil a SUM.
  const total = expression`${builtIn("SUMIF", costs, ">0")}+${builtIn("SUMIF", costs, "<0")}`;
  const priced = customers.filter(
    ({ outcome }) => "costChange" in outcome && outcome.costChange && !(outcome.costChange instanceof Error),
  );
  const kept = customers.filter(({ outcome }) => "after" in outcome && outcome.before?.equals(outcome.after));
  const all = expression`SUMPRODUCT(1-ISTEXT(${columnOf(bodyOf(table), 2)}))`;
  sheet.heading("Sammanfattning");
  sheet.result("Ändrad intäkt per år (kr exkl. moms)", total, revenueChange.toNumber(), MONEY);
  count("Kunder", all, customers.length);
  count("Höjs", moved(">0"), raised);
  count("Sänks", moved("<0"), lowered);
  count("Står kvar eller gick inte att revidera", moved("0"), kept.length);
  count("Saknar kostnadsändring", expression`${all}-COUNT(${costs})`, customers.length - priced.length);
}

/** REVIDERING names only the customer, who may have several sites. Leaves the cursor beside them. */
function addSites(sheet: SheetBuilder, { inputs, revision }: RevisionSummary, customers: Term): void {
  const { row } = sheet;
  const [column] = findColumns(inputs.customers, SITE);
  const first = inputs.customers.rows.length - revision.length + 1;
  const cells = revision.map((customer, index) =>
    customers && column !== undefined
      ? formulaOf(expression`${cellInTable(customers, first + index, column)}&""`)
      : typeof customer === "string"
        ? null
        : customer.site,
  );
  sheet.table([["Anläggning"], ...cells.map((cell) => [cell])], [TEXT]);
  sheet.moveTo(row, 1);
}

export function revisionSheet(summary: RevisionSummary, isLive: boolean): SheetPlan {
  const { inputs } = summary;
  const values = revisionTable(summary.revision);
  const hasSites = summary.customers.some(({ name, site }) => site && site !== textOf(name));
  const widths = [
    NAME_WIDTH,
    ...(hasSites ? [DEFAULT_WIDTH] : []),
    ...FIGURE_WIDTHS,
    commentWidth(values, isLive),
    GAP,
  ];
  const sheet = new SheetBuilder("Revidering", widths, isLive);
  const tables = isLive ? placeTables(sheet, inputs, widths.length) : undefined;
  sheet.moveTo(0, 0);
  sheet.title("Revidering av distributionstal");
  if (summary.ages) sheet.remark(summary.ages.full);
  sheet.heading("Indata");
  const year =
    typeof inputs.year === "number"
      ? sheet.input("Debiteringsår", inputs.year, { numberFormat: "0", align: "right" })
      : sheet.input("Debiteringsmånad", inputs.year);
  const options = sheet.inputIfGiven("Val", inputs.options, TEXT);

  const summaryRow = sheet.row;
  sheet.moveTo(summaryRow + SUMMARY_ROWS, 0);
  const units = new Set(summary.customers.flatMap(({ outcome }) => ("unit" in outcome ? outcome.unit : [])));
  sheet.heading(`Nya distributionstal${units.size > 0 ? ` (${listInWords([...units], "eller")})` : ""}`);
  if (hasSites) addSites(sheet, summary, tables?.customers);
  const formula = fjv(
    "REVIDERING",
    tables?.customers,
    tables?.history,
    year,
    tables?.weather,
    tables?.list,
    options,
  );
  const table = sheet.spill(formula, values, [TEXT, CAPACITY, CAPACITY, CAPACITY, MONEY, PROSE]);
  const body = bodyOf(table);
  const firstComment = formulaOf({ ...columnOf(body, COMMENT_COLUMN), rows: 1 })
    .formula.slice(1)
    .replace(/\$(?=\d)/, "");
  sheet.highlights.push({ area: body, when: { formula: `=${firstComment}<>""` }, look: DOUBTFUL });

  sheet.moveTo(summaryRow, 0);
  addSummary(sheet, summary, table);
  return sheet.plan();
}
