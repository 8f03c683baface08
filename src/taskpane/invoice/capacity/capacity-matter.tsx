import { useMemo, type ReactElement } from "react";
import { yearOf, type Month } from "../../../engine/calendar";
import { canDerive } from "../../../engine/capacity/derivation";
import { attempt, FjvError } from "../../../engine/error";
import { monthLabel } from "../../../engine/swedish";
import { newestOf } from "../../../engine/tariff/price-history";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { HistoryForm } from "../../capacity/history-form";
import { EMPTY_HISTORY, historyInputsOf } from "../../capacity/history-values";
import type { ChosenList } from "../../price-lists/list-choice";
import { ListField } from "../../price-lists/list-field";
import { listArgument } from "../../sheets/sources";
import { usePane } from "../../shell/pane-context";
import { RadioField, TextField, VatField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { Answer, emptyFields, Missing, Refused } from "../../ui/answer";
import { FigureFields } from "../../ui/figure-fields";
import { figuresNeeded, listsDuring, typedFigures } from "../../ui/needs";
import { capacityDispute } from "./capacity-dispute";
import { billedMonths, deriveForMonths, EMPTY_DISPUTE, LABELS, spanOf } from "./capacity-form";
import { CapacityResult } from "./capacity-result";

function Dispute({ chosen }: { readonly chosen: ChosenList }): ReactElement {
  const { values, bind } = useForm(EMPTY_DISPUTE);
  const historyForm = useForm(EMPTY_HISTORY);
  const history = readPriceHistory(listArgument(chosen.history));
  const read = useMemo(
    () => attempt(() => billedMonths({ from: values.from, to: values.to })),
    [values.from, values.to],
  );
  const months = useMemo((): Month[] => (read instanceof FjvError ? [] : read), [read]);
  const lists = listsDuring(history, spanOf(months));
  const list = newestOf(lists);
  const { unit, revision } = list.capacityRule;
  const asked = figuresNeeded(lists).filter(
    ({ name, measure }) => name === "årsförbrukning" || measure?.isYearly,
  );
  const isDerived = canDerive(list) && values.source === "history";
  const last = months.at(-1);
  // The billed months decide the years to derive.
  const shownHistory = last
    ? { ...historyForm.values, year: String(yearOf(last)), month: monthLabel(last) }
    : historyForm.values;
  const derivations = useMemo(() => {
    const inputs = isDerived ? historyInputsOf(historyForm.values, list) : undefined;
    return typeof inputs === "object"
      ? deriveForMonths(listArgument(chosen.history), inputs, months, revision === "rullande")
      : inputs;
  }, [isDerived, historyForm.values, list, chosen.history, months, revision]);

  function result(): ReactElement {
    if (read instanceof FjvError) return <Refused error={read} />;
    if (derivations instanceof FjvError)
      return (
        <Refused
          error={derivations}
          sources={{ Historik: historyForm.values.history, Graddagar: historyForm.values.weather }}
        />
      );
    const missing = emptyFields({
      [LABELS.billed]: values.billed,
      ...typedFigures(asked, values.figures, "label"),
      ...(!isDerived && { [LABELS.right]: values.right }),
    });
    if (missing.length > 0) return <Missing labels={missing} asked={asked} />;
    if (typeof derivations === "string") {
      return (
        <Answer>
          <Message intent="info">{derivations}</Message>
        </Answer>
      );
    }
    const figures = typedFigures(asked, values.figures, "name");
    const dispute = attempt(() => capacityDispute(history, { ...values, figures }, months, derivations));
    return dispute instanceof FjvError ? (
      <Refused error={dispute} />
    ) : (
      <CapacityResult dispute={dispute} lists={chosen.history} />
    );
  }

  if (!history.some(({ needsCapacity }) => needsCapacity))
    return (
      <Message intent="info">Prislistan har ingen effektavgift och därför inget distributionstal.</Message>
    );
  return (
    <>
      <Columns>
        <TextField label={LABELS.billed} unit={unit} {...bind("billed")} />
        <FigureFields asked={asked} {...bind("figures")} />
      </Columns>
      <Columns>
        <TextField label={LABELS.from} placeholder="åååå-mm" {...bind("from")} />
        <TextField label={LABELS.to} placeholder="åååå-mm" {...bind("to")} />
      </Columns>
      {canDerive(list) && (
        <RadioField
          label="Det rätta talet"
          choices={{ history: "Räknas ur historik", known: "Är känt" }}
          {...bind("source")}
        />
      )}
      {isDerived ? (
        <HistoryForm
          form={{ ...historyForm, bind: (key) => ({ ...historyForm.bind(key), value: shownHistory[key] }) }}
          list={list}
        />
      ) : (
        <TextField label={LABELS.right} unit={unit} {...bind("right")} />
      )}
      <VatField {...bind("basis")} />
      {result()}
    </>
  );
}

export function CapacityMatter(): ReactElement {
  const { chosen } = usePane().choice;
  return (
    <>
      <ListField />
      {chosen && <Dispute chosen={chosen} />}
    </>
  );
}
