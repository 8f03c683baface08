import { makeStyles } from "@fluentui/react-components";
import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { capitalised } from "../../../jobs/shared/wording";
import { TextField, VatField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Columns, Hint, More, Stack } from "../../ui/layout";
import { Message, Question } from "../../ui/messages";
import type { Draft } from "../../../jobs/price-lists/form/draft";
import { capacityUnit } from "../../../jobs/price-lists/form/levels";
import { exampleNeeds, reportOnExample } from "../../../jobs/price-lists/example/example-report";
import type { Example, Trap } from "../../../jobs/price-lists/example/traps";

// Clear of the form's buttons at the lower edge.
const useStyles = makeStyles({ answer: { scrollMarginBottom: "90px" } });

const NO_EXAMPLE: Example = { use: "", capacity: "", flow: "", total: "", basis: "exkl", options: {} };

interface ExampleCheckProps {
  readonly draft: Draft;
  /** Absent where the list cannot be changed. */
  readonly onCorrect?: (draft: Draft) => void;
}

/** Tests a typed list against the worked example that its supplier prints. */
export function ExampleCheck({ draft, onCorrect }: ExampleCheckProps): ReactElement {
  const [example, setExample] = useState(NO_EXAMPLE);
  const trial = useDeferredValue(useMemo(() => ({ draft, example }), [draft, example]));
  const messages = useMemo(() => reportOnExample(trial), [trial]);
  const styles = useStyles();
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (trial.example.total.trim()) answer.current?.scrollIntoView({ block: "nearest" });
  }, [trial.example]);
  const needs = exampleNeeds(draft);
  const bind = <Key extends keyof Example>(key: Key): Bound<Example[Key]> => ({
    value: example[key],
    onChange: (value) => setExample({ ...example, [key]: value }),
  });
  const bindOption = (key: string): Bound<string> => ({
    value: example.options[key] ?? "",
    onChange: (value) => setExample({ ...example, options: { ...example.options, [key]: value } }),
  });
  const correct = (trap: Trap): void => {
    const corrected = trap.correct({ draft, example });
    setExample(corrected.example);
    onCorrect?.(corrected.draft);
  };

  return (
    <More title="Pröva mot leverantörens exempel">
      <Hint>Har prislistan ett räkneexempel? Skriv in det, så ser du om något är felskrivet.</Hint>
      <Columns>
        <TextField label="Årsförbrukning" unit="kWh" {...bind("use")} />
        {needs.includes("effekt") && (
          <TextField label="Effekt" unit={capacityUnit(draft)} {...bind("capacity")} />
        )}
        {needs.includes("flöde") && <TextField label="Flöde" unit="m³" {...bind("flow")} />}
        {needs.map((need) =>
          typeof need === "string" || need.isRunningTotal ? null : (
            <TextField
              key={need.name}
              label={capitalised(need.name)}
              unit={need.unit}
              {...bindOption(need.name)}
            />
          ),
        )}
        <TextField label="Vinterandel" unit="%" placeholder="65" {...bindOption("vinterandel")} />
        <TextField label="Årskostnad" unit="kr" {...bind("total")} />
      </Columns>
      <VatField label="Årskostnaden anges" {...bind("basis")} />
      <div ref={answer} className={styles.answer}>
        <Stack>
          {messages.map(({ intent, text, correction }) =>
            onCorrect && correction ? (
              <Question key={text} intent={intent} answers={{ "Rätta så": () => correct(correction) }}>
                {text}
              </Question>
            ) : (
              <Message key={text} intent={intent}>
                {text}
              </Message>
            ),
          )}
        </Stack>
      </div>
    </More>
  );
}
