import { useState, type ReactElement } from "react";
import { lastDayOf, yearOf } from "../../../engine/calendar";
import { formatCapacity } from "../../../engine/capacity/rule";
import { capitalised, counted, formatKronor } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { DerivationSteps } from "../../capacity/derivation-steps";
import type { ChosenList } from "../../price-lists/list-choice";
import { OutdatedList } from "../../price-lists/outdated-list";
import { DataTable } from "../../ui/data-table";
import { CheckField } from "../../ui/fields";
import { Hint, KeyFigure, Section } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { amountText, signedAmount } from "../../ui/wording";
import { Answer } from "../../ui/answer";
import { CaseActions } from "../case/case-actions";
import { listNames, monthsInWords } from "../case/letter";
import { LimitationWarning, useClaimant } from "../case/limitation-warning";
import { capacityCase } from "./capacity-case";
import { stretchesIn, type CapacityDispute } from "./capacity-dispute";
import { LABELS } from "./capacity-form";
import { describeAgreement, firstUnderbilledDay } from "./capacity-reply";

function Headline({ dispute }: { readonly dispute: CapacityDispute }): ReactElement {
  const { list, billed, right, derived, months, refund, billedFees, rightFees, basis } = dispute;
  const [asBilled, asRight] = [billed, right].map((value) => formatCapacity(value, list.capacityRule.unit));
  if (dispute.agreement !== "differs") {
    return (
      <KeyFigure label="Distributionstalet stämmer" value={asBilled as string}>
        {describeAgreement(dispute)}
      </KeyFigure>
    );
  }
  const compared = `Debiterat ${asBilled}, ${derived ? "beräknat" : "rätt är"} ${asRight}.`;
  return months.length > 0 ? (
    <KeyFigure
      label={`Skillnad för ${counted(months.length, "månad", "månader")} ${vatLabel(basis)}`}
      value={`${signedAmount(refund)} kr`}
    >
      {compared}
    </KeyFigure>
  ) : (
    <KeyFigure
      label={`Skillnad per år ${vatLabel(basis)}`}
      value={`${signedAmount(billedFees.minus(rightFees))} kr`}
    >
      {compared} Fyll i {LABELS.from} och {LABELS.to}, så summeras månaderna.
    </KeyFigure>
  );
}

function Refund({ dispute }: { readonly dispute: CapacityDispute }): ReactElement {
  const rows = stretchesIn(dispute).map(({ each, months, refund }) => ({
    name: capitalised(monthsInWords(months)),
    detail: `${listNames(each.lists)}: ${months.length} × (${amountText(each.billedFees)} − ${formatKronor(each.rightFees)})`,
    values: [signedAmount(refund)],
  }));
  const total = { name: "Summa", values: [signedAmount(dispute.refund)], isTotal: true };
  return <DataTable label="Skillnad per månad" headers={["Månader", "Differens"]} rows={[...rows, total]} />;
}

interface CapacityResultProps {
  readonly dispute: CapacityDispute;
  readonly lists: ChosenList["history"];
}

export function CapacityResult({ dispute, lists }: CapacityResultProps): ReactElement {
  const { billed, right, refund, derived, months, agreement, isComplete } = dispute;
  const claimant = useClaimant();
  // A confirmation holds for these figures only.
  const figures = [billed, right, refund].map((value) => value.toFixed(6)).join();
  const [confirmed, setConfirmed] = useState<string>();
  const isConfirmed = !derived || confirmed === figures;
  const differs = agreement === "differs";
  const lastBilled = months.at(-1)?.month;
  const lastMeasured = derived?.derivation.periods.at(-1)?.months?.at(-1);
  const billingYear =
    lastMeasured && yearOf(lastMeasured) + (derived?.derivation.rule.revision === "årlig" ? 1 : 0);
  return (
    <>
      <Answer>
        <Headline dispute={dispute} />
      </Answer>
      {differs && !isComplete && (
        <Message intent="warning" title="Beloppet är inte hela skillnaden.">
          Talen ligger på olika prisnivåer, med olika energi- eller flödespris. Räkna om varje faktura med
          rätt effekt under Kontrollera många fakturor.
        </Message>
      )}
      {differs && derived && (
        <div>
          <Hint>
            Beräkningen bygger på antaganden. Svaret lovar och kräver inget förrän du har bekräftat:
          </Hint>
          <CheckField
            label="Underlaget är kontrollerat, och det debiterade talet är fel"
            value={isConfirmed}
            onChange={(isTicked) => setConfirmed(isTicked ? figures : undefined)}
          />
        </div>
      )}
      <OutdatedList lists={lists} day={lastBilled && lastDayOf(lastBilled)} year={billingYear} />
      <LimitationWarning delivered={firstUnderbilledDay(dispute)} />
      {differs && months.length > 0 && <Refund dispute={dispute} />}
      {derived && (
        <Section title="Härledning">
          <DerivationSteps derived={derived} />
        </Section>
      )}
      <CaseActions matter={capacityCase(dispute, isConfirmed, claimant)} />
    </>
  );
}
