/** One spelling for a cell's address, whether or not Excel quotes the sheet or names the workbook. */
export const cellKey = (address: string): string =>
  address
    .replace(/['$]/g, "")
    .replace(/^\[.*\]/, "")
    .toLowerCase();
