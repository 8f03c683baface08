// The functions advise a `val` key. The pane has no field for those, so its messages name a control instead.
import { capitalised } from "../../engine/swedish";

const COLUMNS = "i listan över kolumner";

/** What to do in the pane for a key and its value. Nothing where the pane has no control for it. */
function actionFor(key: string, value: string): string | undefined {
  const column = value && !/^(…|rubriken)$/.test(value) ? ` för ${value}` : "";
  if (key.startsWith("kolumn"))
    return `välj ${capitalised(key.slice("kolumn ".length) || "förbrukning")}${column} ${COLUMNS}`;
  const actions: Readonly<Record<string, string>> = {
    "hoppa över": `välj Hoppa över${column} ${COLUMNS}`,
    enhet: `välj ${value || "enhet"} ${COLUMNS}`,
    belopp: `välj ${value}. moms ${COLUMNS}`,
    nollor: "kryssa i att nollorna stämmer",
    spikar: "kryssa i att topparna stämmer",
    "effekt efter":
      value === "ny"
        ? "valet Ur kolumnen Ny effekt"
        : "kryssa i Behåll effekten när metoden byts under Fler val",
    fjärrvärme: "svara att det ändå är fjärrvärme",
    typ: "välj vad värdena är under Granska mätvärden och väder",
    anläggning: "välj anläggning",
  };
  return actions[key];
}

/** `ange val "enhet=MWh"`, `Peka ut den med val "kolumn tid=" och dess rubrik`, with any alternatives after it. */
const ADVICE =
  /(?:\b(ange(?: annars| i så fall)?|(?:välj|peka ut|läs den)[^.,:"]*? med) )?\bval "([^"=]+)=([^"]*)"((?: (?:eller|och) "[^"]*")*)(?: och (?:dess rubrik(?: eller bokstav)?|rubriken|enheten))?(?: om (?:0|det) stämmer)?/giu;
/** A doubt's question has its own buttons beside the table. */
const AFTER_QUESTION = /\? Ange i så fall val "(?!spikar|nollor)[^"]*"\./g;

export const withPaneAdvice = (text: string): string =>
  !text.includes('val "')
    ? text
    : text
        .replace(AFTER_QUESTION, "? Svara vid tabellen.")
        .replace(
          ADVICE,
          (whole, verb: string | undefined, key: string, value: string, alternatives: string) => {
            const hasChoice = alternatives !== "" && (key === "enhet" || key === "belopp");
            const action = hasChoice
              ? `välj ${key === "enhet" ? "enhet" : "moms"} ${COLUMNS}`
              : actionFor(key, value);
            if (!action) return whole;
            const worded = action.replace(
              /^\S+/,
              (first) => first + (/^ange( .+)/i.exec(verb ?? "")?.[1] ?? ""),
            );
            return /^\p{Lu}/u.test(whole) ? capitalised(worded) : worded;
          },
        );
