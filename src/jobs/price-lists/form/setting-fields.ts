import type { MethodName } from "../../../engine/capacity/rule";
import type { Draft } from "./draft";
import { chargeSettings } from "./form-posts";
import { capacityUnit } from "./levels";

/** A setting of the table as a field. An empty value leaves the row out, which gives the default. */
export interface SettingField {
  readonly post: string;
  readonly label?: string;
  readonly hint?: string;
  readonly unit?: string;
  readonly placeholder?: string;
  readonly choices?: Readonly<Record<string, string>>;
}

const METHOD_CHOICES: Readonly<Record<MethodName, string>> = {
  avtalad: "Avtalad, eller okänd",
  medeleffekt: "Medeleffekt under en period",
  kategorital: "Förbrukning delad med kategorital",
  toppdygn: "De högsta dygnen",
  effektsignatur: "Effektsignatur",
};

export const METHOD: SettingField = { post: "Metod", label: "Så bestäms effekten", choices: METHOD_CHOICES };

const WEATHER_INDEX: SettingField = {
  post: "Väderindex",
  choices: { graddagar: "Graddagar", energiindex: "Energi-Index" },
};
const PEAK_DAYS: SettingField = { post: "Antal dygn", placeholder: "1" };
const WHICH_DAYS: readonly SettingField[] = [
  { post: "Dygn", label: "Dygn som räknas", choices: { alla: "Alla", vardagar: "Måndag till fredag" } },
  { post: "Lägsta dygnstemperatur", unit: "°C", hint: "Kallare dygn räknas inte." },
  { post: "Högsta dygnstemperatur", unit: "°C", hint: "Varmare dygn räknas inte." },
];

/** What each method must or usually does state, and what it may. */
const METHOD_FIELDS: Readonly<
  Record<MethodName, readonly [readonly SettingField[], readonly SettingField[]]>
> = {
  avtalad: [[], []],
  medeleffekt: [[], [WEATHER_INDEX]],
  kategorital: [[], [WEATHER_INDEX]],
  toppdygn: [[PEAK_DAYS], WHICH_DAYS],
  effektsignatur: [
    [{ post: "Dimensionerande temperatur", unit: "°C", placeholder: "Till exempel -15" }],
    [
      ...WHICH_DAYS,
      { post: "Lägsta R²", hint: "Med sämre samband, till exempel under 0,6, gäller de högsta dygnen." },
      { ...PEAK_DAYS, hint: "De högsta dygnen, när sambandet är för svagt." },
    ],
  ],
};

export const methodIn = ({ settings }: Draft): MethodName => (settings.Metod || "avtalad") as MethodName;

export const mainRuleFields = (draft: Draft): SettingField[] => [
  ...METHOD_FIELDS[methodIn(draft)][0],
  { post: "Lägsta effekt", unit: capacityUnit(draft) },
];

export function moreRuleFields(draft: Draft): SettingField[] {
  const method = methodIn(draft);
  if (method === "avtalad") return [];
  return [
    { post: "Revidering", choices: { årlig: "Varje år", rullande: "Varje månad, rullande tolv månader" } },
    ...(draft.settings.Revidering === "rullande" ? [] : [{ post: "År i underlag", placeholder: "2" }]),
    ...METHOD_FIELDS[method][1],
    { post: "Effektsteg", unit: capacityUnit(draft), hint: "Effekten avrundas till närmaste steg." },
    { post: "Dödband", hint: "En mindre ändring än så, till exempel 5 %, lämnar effekten orörd." },
  ];
}

export const levelFields = ({ settings }: Draft): SettingField[] =>
  settings["Nivå efter"] === "effekt"
    ? [
        {
          post: "Nivåtyp",
          choices: { hela: "Nivåns pris gäller hela effekten", trappa: "Trappa: varje steg har sitt pris" },
        },
      ]
    : [];

export const moreListFields = (draft: Draft): SettingField[] => [
  { post: "Kundtyp", choices: { alla: "Alla kunder", småhus: "Småhus", övriga: "Övriga fastigheter" } },
  { post: "Gäller till", placeholder: "åååå-mm-dd" },
  {
    post: "Periodisering",
    label: "Årsavgifter fördelas",
    choices: { tolftedelar: "I tolftedelar", dagar: "Efter dagar" },
  },
  { post: "Momssats", unit: "%", placeholder: "25" },
  {
    post: "Momsberäkning",
    label: "Fakturans moms räknas",
    choices: { summa: "På summan", rad: "Rad för rad" },
  },
  { post: "Högsta effekt", unit: capacityUnit(draft), hint: "Över den har listan inget pris." },
  { post: "Högsta årsförbrukning", unit: "kWh" },
  { post: "Källa" },
];

/** The fields that the form shows for this draft. What was typed in any other is left out of the table. */
export const shownFields = (draft: Draft): SettingField[] => [
  ...levelFields(draft),
  ...chargeSettings(draft.lines),
  METHOD,
  ...mainRuleFields(draft),
  ...moreRuleFields(draft),
  ...moreListFields(draft),
];
