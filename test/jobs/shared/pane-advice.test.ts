import { withPaneAdvice } from "../../../src/jobs/shared/pane-advice";

test.each([
  [
    'Fyll i kWh, eller ange val "nollor=ja" om 0 stämmer.',
    "Fyll i kWh, eller kryssa i att nollorna stämmer.",
  ],
  ['Ange annars val "belopp=exkl".', "Välj annars exkl. moms i listan över kolumner."],
  ['Välj med val "enhet=kWh" eller "enhet=MWh".', "Välj enhet i listan över kolumner."],
  [
    'Peka ut kolumnen med val "kolumn tid=" och dess rubrik eller bokstav.',
    "Välj Tid i listan över kolumner.",
  ],
  [
    'Ange val "hoppa över=Moms" om den inte ska räknas.',
    "Välj Hoppa över för Moms i listan över kolumner om den inte ska räknas.",
  ],
  [
    'Är detta fjärrvärme? Ange i så fall val "kolumn förbrukning=B".',
    "Är detta fjärrvärme? Svara vid tabellen.",
  ],
  ['Välj en med val "lista=".', 'Välj en med val "lista=".'],
])("%s", (advice, inPane) => {
  expect(withPaneAdvice(advice)).toBe(inPane);
});
