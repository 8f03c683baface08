import { Button, makeStyles } from "@fluentui/react-components";
import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { needsOf } from "../../../engine/charges";
import { attempt, FjvError } from "../../../engine/error";
import { capitalised, formatKronor, formatPercent } from "../../../engine/swedish";
import { TextField, VatField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Buttons, Columns, Hint, More, Stack } from "../../ui/layout";
import { Fault, Message } from "../../ui/messages";
import type { Draft } from "../../../jobs/price-lists/form/draft";
import { readDraft } from "../../../jobs/price-lists/form/draft-table";
import { capacityUnit } from "../../../jobs/price-lists/form/levels";
import { fitExample, type ExampleVerdict, type Fit } from "../../../jobs/price-lists/example/fit-example";
import type { Example, Trap } from "../../../jobs/price-lists/example/traps";

// Clear of the form's buttons at the lower edge.
const useStyles = makeStyles({ answer: { scrollMarginBottom: "90px" } });

const NO_EXAMPLE: Example = { use: "", capacity: "", flow: "", total: "", basis: "exkl", options: {} };

function describeFit({ trap, winterShare }: Fit): string {
  const winter = winterShare && `${formatPercent(winterShare, 1)} av förbrukningen ligger i november–mars`;
  const conditions = [trap?.condition, winter].filter(Boolean).join(", och ");
  return winter
    ? `Det kan stämma, om ${conditions}. Fyll i exemplets vinterandel för ett säkert svar.`
    : `Det stämmer om ${conditions}.`;
}

interface VerdictProps extends ExampleVerdict {
  readonly onCorrect?: (trap: Trap) => void;
}

function Verdict({ total, computed, fits, onCorrect }: VerdictProps): ReactElement {
  const [first] = fits;
  if (computed instanceof FjvError && !first) {
    const { problem, field } = computed.fields;
    return problem === "missing" && field ? (
      <Message intent="info">Fyll i exemplets {field}.</Message>
    ) : (
      <Fault error={computed} />
    );
  }
  const result = computed instanceof FjvError ? computed.reason : `Listan ger ${formatKronor(computed)}`;
  if (first && !first.trap && !first.winterShare)
    return <Message intent="success">Exemplet stämmer. {result}.</Message>;
  return (
    <>
      <Message intent="warning">
        {computed instanceof FjvError ? result : `${result}, men exemplet ${formatKronor(total)}.`}
        {!first &&
          " Inget av de vanliga felen förklarar skillnaden. Jämför priserna, nivåerna och månaderna med leverantörens lista."}
        {fits.length > 1 && " Flera förklaringar passar, så se efter i leverantörens lista."}
      </Message>
      {fits.map((fit, index) => (
        <Message key={index} intent="info">
          {describeFit(fit)}
          {onCorrect && fit.trap && (
            <Buttons>
              <Button size="small" onClick={() => fit.trap && onCorrect(fit.trap)}>
                Rätta så
              </Button>
            </Buttons>
          )}
        </Message>
      ))}
    </>
  );
}

interface ExampleCheckProps {
  readonly draft: Draft;
  /** Absent where the list cannot be changed. */
  readonly onCorrect?: (draft: Draft) => void;
}

/** Tests a typed list against the worked example that its supplier prints. */
export function ExampleCheck({ draft, onCorrect }: ExampleCheckProps): ReactElement {
  const [example, setExample] = useState(NO_EXAMPLE);
  const trial = useDeferredValue(useMemo(() => ({ draft, example }), [draft, example]));
  const verdict = useMemo(
    () =>
      trial.example.use.trim() && trial.example.total.trim() ? attempt(() => fitExample(trial)) : undefined,
    [trial],
  );
  const styles = useStyles();
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (trial.example.total.trim()) answer.current?.scrollIntoView({ block: "nearest" });
  }, [trial.example]);
  const list = attempt(() => readDraft(draft));
  const needs = list instanceof FjvError ? ["effekt" as const] : needsOf([list]);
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
          {verdict instanceof FjvError ? (
            <Fault error={verdict} />
          ) : (
            verdict && <Verdict {...verdict} onCorrect={onCorrect && correct} />
          )}
        </Stack>
      </div>
    </More>
  );
}
