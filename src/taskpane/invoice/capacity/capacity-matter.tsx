import { useMemo, type ReactElement } from "react";
import type { Month } from "../../../engine/calendar";
import { canDerive, isDaily } from "../../../engine/capacity/derivation";
import { attempt, FjvError } from "../../../engine/error";
import { newestOf } from "../../../engine/tariff/price-history";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { useHistoryValues } from "../../capacity/use-history";
import { HistoryForm } from "../../capacity/history-form";
import { EMPTY_HISTORY, historyInputsOf } from "../../../jobs/capacity/history-values";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { listArgument } from "../../../jobs/sheets/sources";
import { RadioField, TextField, VatField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { Answer, emptyFields, Missing, Refused } from "../../ui/answer";
import { FigureFields } from "../../ui/figure-fields";
import { listsDuring, typedFigures } from "../../../jobs/shared/needs";
import { WithList } from "../case/with-list";
import { capacityDispute } from "../../../jobs/invoice/capacity/capacity-dispute";
import {
  billedMonths,
  deriveForMonths,
  EMPTY_DISPUTE,
  figuresForFees,
  LABELS,
  spanOf,
} from "../../../jobs/invoice/capacity/capacity-form";
import { CapacityResult } from "./capacity-result";

function Dispute({ chosen }: { readonly chosen: ChosenList }): ReactElement {
  const { values, bind } = useForm(EMPTY_DISPUTE);
  const historyForm = useForm(EMPTY_HISTORY);
  const historyValues = useHistoryValues(historyForm.values);
  const history = readPriceHistory(listArgument(chosen.history));
  const read = useMemo(
    () => attempt(() => billedMonths({ from: values.from, to: values.to })),
    [values.from, values.to],
  );
  const months = useMemo((): Month[] => (read instanceof FjvError ? [] : read), [read]);
  const lists = listsDuring(history, spanOf(months));
  const list = newestOf(lists);
  const { unit, revision } = list.capacityRule;
  const asked = figuresForFees(lists);
  const isDerived = canDerive(list) && values.source === "history";
  const derivations = useMemo(() => {
    const inputs = isDerived ? historyInputsOf(historyValues, list) : undefined;
    return typeof inputs === "object"
      ? deriveForMonths(listArgument(chosen.history), inputs, months, revision === "rullande")
      : inputs;
  }, [isDerived, historyValues, list, chosen.history, months, revision]);

  function result(): ReactElement {
    const { history: monthly, weather, meterData, temperatures } = historyValues;
    if (read instanceof FjvError) return <Refused error={read} />;
    if (derivations instanceof FjvError)
      return (
        <Refused
          error={derivations}
          sources={
            isDaily(list.capacityRule)
              ? { Historik: meterData, Graddagar: temperatures }
              : { Historik: monthly, Graddagar: weather }
          }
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
        <HistoryForm form={historyForm} list={list} isTimeGiven={months.length > 0} />
      ) : (
        <TextField label={LABELS.right} unit={unit} {...bind("right")} />
      )}
      <VatField {...bind("basis")} />
      {result()}
    </>
  );
}

export const CapacityMatter = (): ReactElement => <WithList form={Dispute} />;
