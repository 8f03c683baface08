// A file's words for Univer's numbered styles. Each stands at Univer's number.

export const HORIZONTAL = ["", "left", "center", "right", "justify", "justify", "distributed"];
export const VERTICAL = ["", "top", "center", "bottom"];
export const BASELINES = ["", "", "subscript", "superscript"];
export const LINES = [
  ...["", "thin", "hair", "dotted", "dashed", "dashDot", "dashDotDot", "double", "medium", "mediumDashed"],
  ...["mediumDashDot", "mediumDashDotDot", "slantDashDot", "thick"],
];
export const WRAPS = 3;
export const DOUBLE_UNDERLINE = 10;
export const STACKED_TEXT = 255;

/** In the order that a file needs. */
export const SIDES = { left: "l", right: "r", top: "t", bottom: "b" } as const;

/** The number formats that a file only numbers. */
export const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  48: "##0.0E+0",
  49: "@",
};

/** Those that depend on the reader's country, as Swedish Excel shows them. */
export const SWEDISH_FORMATS: Readonly<Record<number, string>> = {
  5: '#,##0 "kr";-#,##0 "kr"',
  6: '#,##0 "kr";[Red]-#,##0 "kr"',
  7: '#,##0.00 "kr";-#,##0.00 "kr"',
  8: '#,##0.00 "kr";[Red]-#,##0.00 "kr"',
  14: "yyyy-mm-dd",
  15: "dd-mmm-yy",
  16: "dd-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "hh:mm",
  21: "hh:mm:ss",
  22: "yyyy-mm-dd hh:mm",
  37: "#,##0;-#,##0",
  38: "#,##0;[Red]-#,##0",
  39: "#,##0.00;-#,##0.00",
  40: "#,##0.00;[Red]-#,##0.00",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
};

/** A file counts a column's width in digits of its default font. A digit is 7 pixels in Arial 10 and Calibri 11. */
export const pixelsPerDigit = ({ fs }: { readonly fs?: number } = {}): number =>
  Math.max(7, Math.round(((fs ?? 0) * 2) / 3));
export const POINTS_PER_PIXEL = 0.75;
