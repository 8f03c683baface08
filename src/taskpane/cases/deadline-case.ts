import type { Deadline } from "../../engine/law/deadlines";
import { DATE } from "../sheets/looks";
import { bulleted, letter, type Case } from "./case";

export function deadlineCase(deadlines: readonly Deadline[], facts: Case["facts"]): Case {
  const given = facts.flatMap(([label, value]) => (value ? [`${label}: ${String(value)}`] : []));
  return {
    title: "Frister vid prisändring",
    facts,
    table: [
      ["Frist", "Datum", "Lagrum"],
      ...deadlines.map(({ name, day, statute }) => [name, day ?? "", statute]),
    ],
    looks: [DATE],
    reply: letter(
      ["Tack för din fråga om prisändringen."],
      bulleted("Vi har utgått från dessa datum:", given),
      bulleted(
        "Enligt fjärrvärmelagen (2008:263) gäller då:",
        deadlines.map(({ name, comment }) => `${name}: ${comment}`),
      ),
    ),
  };
}
