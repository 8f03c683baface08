import type { Cell } from "../values/cell";
import { parseHeader, says, type Header } from "./header";
import { judge, type Subject, type Verdict } from "./judge";

/** Columns whose cells say what each row holds. */

/** Its cells name the supply, so an unknown one is a doubt. */
const SUPPLY_HEADER =
  /energislag|energi(typ|barare|produkt)|forbruknings(slag|typ)|^medi(a|um)|nyttighet|utility|commodity|^(produkt|product|tjanst|service)(namn|name|typ|type)?$|energytype|fuel/;
/** Its cells may name the supply, or anything else. */
const KIND_HEADER =
  /(typ|type|slag|grupp|group|serie|kind|metric|matt|storhet|parameter|register|kanal|artikel|avser|matning)$/;
/** Its cells are free text, which may be just the name of a supply. */
const TEXT_HEADER = /^(kategori|matare|benamning|beskrivning|abonnemang|avtal|leverans|anlaggning(snamn)?)$/;
/** It describes the customer or the building, whose own kind may well be `Elbolag` or `Värmepump`. */
const OF_CUSTOMER =
  /^(kund|customer|fastighet|property|bygg|building|hus|lokal|verksamhet|ventil|uppvarm|heating|reserv|tak)/;
/** Then the figures are not those of the heat, whatever else the cell says. */
const NOT_HEAT = ["otherSupply", "otherUnit", "ratio"] as const;

export type KindColumn = "supply" | "kind" | "unit" | "unknown";

export function kindColumn(header: Header): KindColumn | undefined {
  if (OF_CUSTOMER.test(header.key) || says(header, "previous", "address")) return undefined;
  if (SUPPLY_HEADER.test(header.key)) return "supply";
  if (KIND_HEADER.test(header.key) || header.key === "") return "kind";
  const isUnknown = header.unknownWords.length > 0 && !says(header, "id", "reference");
  return isUnknown || TEXT_HEADER.test(header.key) ? "unknown" : undefined;
}

const KNOWN: Verdict = { is: "known" };

/** `Kostnad` or `cost`, but not `Fast pris`, which may be the name of a contract. */
const isOnlyMoney = ({ parts, unit }: Header): boolean =>
  !unit && parts.length === 1 && /^(kostnad|belopp|cost)/.test(parts[0]?.text ?? "");

/** The verdict on a row by its cell in such a column. `Enhet` may name a department, such as `Vatten och avlopp`. */
export function judgeKind(cell: Cell, column: KindColumn, field: Subject): Verdict {
  if (typeof cell !== "string") return KNOWN;
  const label = parseHeader(cell);
  const verdict = judge(label, field);
  const isHeat = says(label, "districtHeat");
  const asDoubt: Verdict = { is: "doubt", words: [label.text] };
  if (verdict.is === "doubt") return column === "supply" && !isHeat && !says(label, "heat") ? asDoubt : KNOWN;
  if (verdict.is === "known") return KNOWN;
  if (column === "unit") return isOnlyMoney(label) || says(label, "otherUnit") ? verdict : KNOWN;
  const isRegister = verdict.qualifier === "register" && label.bareName === "";
  if (!isOnlyMoney(label) && !isRegister && !says(label, ...NOT_HEAT)) return KNOWN;
  if (column === "unknown")
    return /^(fjarr)?(matare)?(\d+a?)?$/.test(label.bareName) && says(label, "otherSupply") ? asDoubt : KNOWN;
  return isHeat && !says(label, "otherUnit", "ratio") ? asDoubt : verdict;
}

/** Of a row with one text only. `Elverket AB` and `Solgatan` are names. */
export function supplyInHeading(text: string): "heat" | "other" | undefined {
  const label = parseHeader(text);
  if (says(label, "total")) return undefined;
  if (says(label, "districtHeat")) return "heat";
  const isName = label.unknownWords.length > 0 || says(label, "address") || /\b(ab|brf)\b/i.test(text);
  if (says(label, "otherSupply")) return isName ? undefined : "other";
  return says(label, "heat") ? "heat" : undefined;
}

/** Whatever stands under it is a part of the customer's time. */
export const namesSeasons = ({ name }: Header): boolean => ["sasong", "season", "tertial"].includes(name);

/** Its cells may tell one customer's rows apart as versions or parts of the same use. */
export const namesVersions = (header: Header): boolean =>
  ["supply", "kind"].includes(kindColumn(header) ?? "") || /version|scenario/.test(header.name);

/** `Vinter`, `Budget` or `Korrigerad` */
export function isVersion(cell: Cell): boolean {
  const label = parseHeader(cell);
  return (
    says(label, "part", "corrected", "forecast", "otherSupply") && ["", "energi"].includes(label.bareName)
  );
}

/** The corner above the labels of a table whose headers stand down the side. */
export const headsLabels = ({ key }: Header): boolean => ["", "typ", "serie", "matt"].includes(key);

/** Under `Enhet`: `kBtu` or `1000 kWh`, but not a department's name or number. */
export const isUnknownUnit = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && /cal|btu|wh|therm/i.test(cell) && says(parseHeader(cell), "unknownUnit");

/** `Fakturerat (kr)` or `Flöde` as a row's kind, in a table whose rows are all read as use. */
export function namesOtherQuantity(cell: Cell): boolean {
  const label = parseHeader(cell);
  if (label.unit) return label.unit.dimension !== "energy" && label.unknownWords.length === 0;
  return label.parts.length === 1 && says(label, "volume", "power", "temperature", "weather");
}
