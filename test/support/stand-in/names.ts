import type { Area } from "../../../src/jobs/sheets/plan";
import { placeOf } from "../driver";
import type { Book, Sheet } from "./book";
import { demand, type HostObject } from "./host-object";
import type { RangeObject } from "./range";

export function namesObject(book: Book, rangeOn: (sheet: Sheet, area: Area) => RangeObject): HostObject {
  const find = (name: string) => book.names.find((item) => item.name.toLowerCase() === name.toLowerCase());

  function nameObject(item: Book["names"][number]): HostObject {
    return {
      identity: { _Id: item.name },
      get: { Name: () => item.name },
      set: {
        Formula(formula: string) {
          demand(/^=.+!\$[A-Z]+\$\d+/.test(formula), `${formula} would move with the active cell`);
          const { sheet, ...area } = placeOf(formula.slice(1).replaceAll("$", ""), "");
          Object.assign(item, { sheet: book.sheet(sheet.replaceAll("''", "'")), area });
        },
      },
      members: {
        // A name outlives its sheet, as #REF!.
        GetRangeOrNullObject: () =>
          book.sheets.includes(item.sheet) ? rangeOn(item.sheet, item.area) : null,
        Delete: () => void book.names.splice(book.names.indexOf(item), 1),
      },
    };
  }
  function setConstant(name: string, formula: string) {
    demand(/^="([^"]|""){0,255}"$/.test(formula), `${formula} is not a text`);
    book.constants.set(name, formula);
  }
  const constantObject = (name: string): HostObject => ({
    identity: { _Id: name },
    get: { Name: () => name, Formula: () => book.constants.get(name) },
    set: { Formula: (formula: string) => setConstant(name, formula) },
    members: { GetRangeOrNullObject: () => null },
  });
  function getItem(name: string) {
    if (book.constants.has(name)) return constantObject(name);
    const item = find(name);
    return item ? nameObject(item) : null;
  }

  return {
    items: () => [...book.names.map(nameObject), ...[...book.constants.keys()].map(constantObject)],
    members: {
      GetItem: getItem,
      GetItemOrNullObject: getItem,
      Add(name: string, reference: RangeObject | string) {
        const isAllowed = /^[\p{L}_][\p{L}\d_.]{0,254}$/u.test(name) && !/^[a-z]{1,3}\d+$/i.test(name);
        demand(isAllowed && !getItem(name), `a range cannot be named ${name}`);
        if (typeof reference === "string") setConstant(name, reference);
        else book.names.push({ name, sheet: reference.sheet, area: reference.area });
        return getItem(name);
      },
    },
  };
}
