import type { Look } from "./plan";

export const TITLE: Look = { bold: true, fontSize: 15, color: "#1F3A5F" };
export const REMARK: Look = { italic: true, color: "#595959" };
export const HEADING: Look = { bold: true, fontSize: 12, color: "#1F3A5F" };
export const HEADER: Look = { bold: true, fill: "#E4EBF3" };
export const INPUT: Look = { fill: "#FFF5CC" };
export const BAD = { fill: "#FBD9D9", color: "#8A1111" } as const;
export const DOUBTFUL = { fill: "#FFE8BF", color: "#6B4300" } as const;
export const GOOD = { fill: "#DCF2DC", color: "#0E5A0E" } as const;

export const MONEY: Look = { numberFormat: "#,##0.00", align: "right" };
export const WHOLE: Look = { numberFormat: "#,##0", align: "right" };
export const QUANTITY: Look = { numberFormat: "#,##0.0##", align: "right" };
/** As many decimals as any of the figures needs, up to two, so that their commas stand in line. */
export function evenQuantities(figures: readonly unknown[]): Look {
  const decimals = figures.map((figure) =>
    typeof figure === "number" ? figure.toFixed(2).replace(/^.*\.|0+$/g, "").length : 0,
  );
  const most = Math.max(0, ...decimals);
  return most > 0 ? { numberFormat: `#,##0.${"0".repeat(most)}`, align: "right" } : WHOLE;
}
export const UNIT_PRICE: Look = { numberFormat: "#,##0.00###", align: "right" };
export const PERCENT: Look = { numberFormat: "0.00 %", align: "right" };
export const DATE: Look = { numberFormat: "yyyy-mm-dd", align: "right" };
/** Also for ids and years, which are not figures. */
export const TEXT: Look = { align: "left" };
export const RIGHT: Look = { align: "right" };
export const PROSE: Look = { align: "left", wrap: true };

/** In pixels, for a column of comments that wrap. */
export const PROSE_WIDTH = 520;

export const NOT_CALCULATED = "Ej beräknat";
export const INPUT_HINT = "Gula celler är indata. Ändra dem, så räknas resten om.";
export const VALUES_HINT =
  "Bladet innehåller bara värden. Det följer inte senare ändringar, och kan öppnas utan FJV.";
/** For a live sheet without input cells. */
export const FOLLOW_HINT = "Bladet räknas om när tabellerna eller priserna ändras.";
