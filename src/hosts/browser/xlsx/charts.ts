// The pane's column charts, to and from a file.
import { addressOf } from "../../../jobs/sheets/address";
import type { Area, ChartPlan } from "../../../jobs/sheets/plan";
import { placeAt } from "./references";
import {
  attributesIn,
  DECLARATION,
  DRAWING,
  escaped,
  find,
  findAll,
  RELATIONSHIPS,
  tag,
  textIn,
} from "./xml";
import type { XmlNode } from "./xml";

const CHART = "http://schemas.openxmlformats.org/drawingml/2006/chart";
const SHEET_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
const SERIES_COLOURS = ["1F3A5F", "D9822B", "5B9BD5", "7F7F7F", "4E9A51", "A23B3B"];

const setting = (name: string, val: string | number): string => tag(`c:${name}`, { val });
const solid = (val?: string): string => tag("a:solidFill", {}, tag("a:srgbClr", { val }));

/** A series' header, its categories and its values. */
function partsOfSeries({ row, column, rows }: Area, series: number): [Area, Area, Area] {
  const body = { row: row + 1, rows: rows - 1, columns: 1 };
  const own = column + series + 1;
  return [
    { row, column: own, rows: 1, columns: 1 },
    { ...body, column },
    { ...body, column: own },
  ];
}

export interface ChartSource {
  readonly sheet: string;
  valueAt(row: number, column: number): unknown;
  formatAt(row: number, column: number): string;
}

/** With the cells' values, which a reader shows until it has calculated. */
function reference(area: Area, source: ChartSource, kind?: "num" | "str"): string {
  const values = Array.from({ length: area.rows }, (_, index) =>
    source.valueAt(area.row + index, area.column),
  );
  const type = kind ?? (values.some((value) => typeof value === "string") ? "str" : "num");
  const points = values.map((value, idx) =>
    typeof value === "number" || (type === "str" && typeof value === "string")
      ? tag("c:pt", { idx }, tag("c:v", {}, escaped(String(value))))
      : "",
  );
  const format = type === "num" && tag("c:formatCode", {}, escaped(source.formatAt(area.row, area.column)));
  const address = tag("c:f", {}, escaped(addressOf({ ...area, sheet: source.sheet }, "$")));
  return tag(
    `c:${type}Ref`,
    {},
    address,
    tag(`c:${type}Cache`, {}, format, setting("ptCount", area.rows), points),
  );
}

function seriesXml(data: Area, index: number, source: ChartSource): string {
  const [header, categories, values] = partsOfSeries(data, index);
  return tag("c:ser", {}, [
    setting("idx", index),
    setting("order", index),
    tag("c:tx", {}, reference(header, source, "str")),
    tag("c:spPr", {}, solid(SERIES_COLOURS[index % SERIES_COLOURS.length])),
    setting("invertIfNegative", 0),
    tag("c:cat", {}, reference(categories, source)),
    tag("c:val", {}, reference(values, source, "num")),
  ]);
}

function axisXml(kind: "cat" | "val"): string {
  const isValues = kind === "val";
  return tag(`c:${kind}Ax`, {}, [
    setting("axId", isValues ? 2 : 1),
    tag("c:scaling", {}, setting("orientation", "minMax")),
    setting("delete", 0),
    setting("axPos", isValues ? "l" : "b"),
    isValues ? tag("c:majorGridlines", {}, tag("c:spPr", {}, tag("a:ln", {}, solid("D9D9D9")))) : "",
    tag(
      "c:numFmt",
      isValues ? { formatCode: "#,##0", sourceLinked: 0 } : { formatCode: "General", sourceLinked: 1 },
    ),
    setting("majorTickMark", "none"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", isValues ? "nextTo" : "low"),
    setting("crossAx", isValues ? 1 : 2),
    setting("crosses", "autoZero"),
    isValues ? setting("crossBetween", "between") : "",
  ]);
}

export function chartXml({ title, data }: ChartPlan, source: ChartSource): string {
  const run = tag("a:r", {}, tag("a:rPr", { lang: "sv-SE", sz: 1200, b: 1 }), tag("a:t", {}, escaped(title)));
  const bars = tag(
    "c:barChart",
    {},
    [setting("barDir", "col"), setting("grouping", "clustered"), setting("varyColors", 0)],
    Array.from({ length: data.columns - 1 }, (_, index) => seriesXml(data, index, source)),
    [setting("gapWidth", 80), setting("axId", 1), setting("axId", 2)],
  );
  const chart = tag("c:chart", {}, [
    tag(
      "c:title",
      {},
      tag("c:tx", {}, tag("c:rich", {}, "<a:bodyPr/>", tag("a:p", {}, run))),
      setting("overlay", 0),
    ),
    setting("autoTitleDeleted", 0),
    tag("c:plotArea", {}, "<c:layout/>", bars, axisXml("cat"), axisXml("val")),
    data.columns > 2 ? tag("c:legend", {}, setting("legendPos", "b"), setting("overlay", 0)) : "",
    setting("plotVisOnly", 1),
  ]);
  const frame = tag("c:spPr", {}, solid("FFFFFF"), tag("a:ln", {}, solid("D9D9D9")));
  const spaces = { "xmlns:c": CHART, "xmlns:a": DRAWING };
  return DECLARATION + tag("c:chartSpace", spaces, setting("roundedCorners", 0), chart, frame);
}

/** Places a sheet's charts. The first is the drawing's relation `rId1`, and so on. */
export function drawingXml(charts: readonly ChartPlan[]): string {
  const corner = (name: string, row: number, col: number): string =>
    tag(
      name,
      {},
      Object.entries({ col, colOff: 0, row, rowOff: 0 }).map(([part, at]) =>
        tag(`xdr:${part}`, {}, String(at)),
      ),
    );
  const anchors = charts.map(({ title, position: { row, column, rows, columns } }, index) => {
    const label = tag("xdr:cNvPr", { id: index + 2, name: `Diagram ${index + 1}`, descr: title });
    const chart = tag("c:chart", { "xmlns:c": CHART, "xmlns:r": RELATIONSHIPS, "r:id": `rId${index + 1}` });
    const frame = tag("xdr:graphicFrame", { macro: "" }, [
      tag("xdr:nvGraphicFramePr", {}, label, "<xdr:cNvGraphicFramePr/>"),
      tag("xdr:xfrm", {}, tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })),
      tag("a:graphic", {}, tag("a:graphicData", { uri: CHART }, chart)),
    ]);
    const corners = [corner("xdr:from", row, column), corner("xdr:to", row + rows, column + columns)];
    return tag("xdr:twoCellAnchor", {}, corners, frame, "<xdr:clientData/>");
  });
  return DECLARATION + tag("xdr:wsDr", { "xmlns:xdr": SHEET_DRAWING, "xmlns:a": DRAWING }, anchors);
}

function positionOf(anchor: XmlNode): Area | undefined {
  const [from, to] = [find(anchor, "from"), find(anchor, "to")];
  const at = (corner: XmlNode | undefined, part: string): number => Number(textIn(find(corner, part)));
  const reach = (part: string): number => at(to, part) - at(from, part) + (at(to, `${part}Off`) > 0 ? 1 : 0);
  const area = { row: at(from, "row"), column: at(from, "col"), rows: reach("row"), columns: reach("col") };
  return area.rows > 0 && area.columns > 0 ? area : undefined;
}

/** `undefined` unless it is a clustered column chart of one table on its own sheet. */
export function chartFromFile(anchor: XmlNode, chart: XmlNode, sheet: string): ChartPlan | undefined {
  const plots = find(chart, "plotArea")?.children.filter(({ name }) => name.endsWith("Chart")) ?? [];
  const kind = [
    plots.map(({ name }) => name),
    ...["barDir", "grouping"].map((name) => attributesIn(chart, name).val),
  ];
  const series = findAll(chart, "ser").map((one) =>
    ["tx", "cat", "val"].map((part) => placeAt(textIn(find(find(one, part), "f")))),
  );
  const [header, categories] = series[0] ?? [];
  const position = positionOf(anchor);
  if (kind.join() !== "barChart,col,clustered" || !header || !categories || !position) return undefined;
  const data = {
    row: header.row,
    column: categories.column,
    rows: categories.rows + 1,
    columns: series.length + 1,
  };
  const isOneTable = series.every((places, index) =>
    partsOfSeries(data, index).every((area, part) => {
      const place = places[part];
      return place && addressOf(place) === addressOf({ ...area, sheet });
    }),
  );
  const heading = find(chart, "chart")?.children.find(({ name }) => name === "title");
  return isOneTable ? { title: findAll(heading, "t").map(textIn).join(""), data, position } : undefined;
}
