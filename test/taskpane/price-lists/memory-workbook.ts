import type { Place, Workbook } from "../../../src/jobs/workbook/workbook";

/** Cells, names and settings, which is all that the own lists and remembered tables ask of a workbook. */
export function memoryWorkbook(settings: Record<string, string> = {}) {
  const sheets: Record<string, unknown[][]> = {};
  const names: Record<string, Place | undefined> = {};
  const constants: Record<string, string> = {};
  const state = { selection: undefined as Place | undefined };
  const read = ({ sheet, row, column, rows, columns }: Place) =>
    Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => sheets[sheet][row + down]?.[column + across] ?? ""),
    );
  function put(sheet: string, row: number, column: number, cells): Place {
    const rows = (sheets[sheet] ??= []);
    cells.forEach((values, down) =>
      values.forEach((value, across) => ((rows[row + down] ??= [])[column + across] = value)),
    );
    return { sheet, row, column, rows: cells.length, columns: cells[0]?.length };
  }
  const workbook = {
    read: async (place) => read(place),
    isEmpty: async (place) => read(place).every((cells) => cells.every((cell) => cell === "")),
    selectedData: async () => state.selection,
    addSheet: async (name) => ((sheets[name] = []), name),
    showSheet: async () => undefined,
    write: async (sheet, { blocks }) =>
      blocks.forEach(({ row, column, cells }) => put(sheet, row, column, cells)),
    async insertRows(sheet, row, count) {
      sheets[sheet].splice(row, 0, ...Array.from({ length: count }, () => []));
      for (const [name, place] of Object.entries(names)) {
        if (place?.sheet !== sheet) continue;
        if (place.row >= row) names[name] = { ...place, row: place.row + count };
        else if (place.row + place.rows > row) names[name] = { ...place, rows: place.rows + count };
      }
    },
    namedPlaces: async () => Object.entries(names).map(([name, place]) => ({ name, place })),
    addName: async (name, place) => ((names[name] = place), name),
    moveName: async (name, place) => void (names[name] = place),
    removeName: async (name) => void delete names[name],
    async tableAround(place) {
      let rows = 0;
      while (sheets[place.sheet][place.row + rows]?.some((cell) => cell !== "")) rows++;
      return { ...place, rows };
    },
    loadConstant: async (name) => constants[name],
    saveConstant: async (name, text) => void (constants[name] = text),
    loadSetting: async (key) => settings[key],
    saveSetting: async (key, value) => void (settings[key] = value),
    asOneStep: (work) => work(workbook),
  } as unknown as Workbook;
  return { workbook, sheets, names, settings, state, put };
}
