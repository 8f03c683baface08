import { useState, type ReactElement } from "react";
import { dayOf, firstDayOf, lastDayOf, yearOf, type Day } from "../../../engine/calendar";
import { formatCapacity } from "../../../engine/capacity/rule";
import type { Exact } from "../../../engine/exact";
import { capitalised, counted, formatKronor } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { DerivationSteps } from "../../capacity/derivation-steps";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { Caveat } from "../../ui/caveat";
import { describeAges } from "../../../jobs/price-lists/list-age";
import { OutdatedList } from "../../ui/outdated-list";
import { DataTable } from "../../ui/data-table";
import { CheckField } from "../../ui/fields";
import { Hint, KeyFigure, Section } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { signedAmount } from "../../../jobs/shared/wording";
import { Answer } from "../../ui/answer";
import { CaseActions } from "../case/case-actions";
import { listNames, monthsInWords } from "../../../jobs/invoice/case/letter";
import { LimitationWarning, useClaimant } from "../case/limitation-warning";
import { capacityCase } from "../../../jobs/invoice/capacity/capacity-case";
import { stretchesIn, type CapacityDispute } from "../../../jobs/invoice/capacity/capacity-dispute";
import { LABELS } from "../../../jobs/invoice/capacity/capacity-form";
import {
  describeAgreement,
  describeRaise,
  firstUnderbilledDay,
  rightInWords,
} from "../../../jobs/invoice/capacity/capacity-reply";

const sizeAndWay = (difference: Exact): string =>
  `${formatKronor(difference.abs())}${difference.isZero() ? "" : difference.isNegative() ? " för lite" : " för mycket"}`;

/** The last day that the result is about. */
function lastDayIn({ months, derived }: CapacityDispute, today: Day): Day {
  const lastBilled = months.at(-1)?.month;
  if (lastBilled) return lastDayOf(lastBilled);
  const lastMeasured = derived?.derivation.periods.at(-1)?.months?.at(-1);
  if (!lastMeasured) return today;
  const isYearly = derived?.derivation.rule.revision === "årlig";
  return isYearly ? dayOf(yearOf(lastMeasured) + 1, 11, 31) : lastDayOf(lastMeasured);
}

function Headline({ dispute, day }: { readonly dispute: CapacityDispute; readonly day: Day }): ReactElement {
  const { list, billed, derived, months, refund, billedFees, rightFees, basis } = dispute;
  const asBilled = formatCapacity(billed, list.capacityRule.unit);
  if (dispute.agreement !== "differs") {
    return (
      <KeyFigure label="Distributionstalet stämmer" value={asBilled}>
        {describeAgreement(dispute)}
      </KeyFigure>
    );
  }
  const compared = `Debiterat ${asBilled}, ${derived ? "beräknat" : "rätt är"} ${rightInWords(dispute)}. ${describeRaise(dispute) ?? ""}`;
  const isSummed = months.length > 0;
  return (
    <KeyFigure
      label={`Skillnad ${isSummed ? `för ${counted(months.length, "månad", "månader")}` : "per år"} ${vatLabel(basis)}`}
      value={sizeAndWay(isSummed ? refund : billedFees.minus(rightFees))}
    >
      {compared} {!isSummed && `Fyll i ${LABELS.from} och ${LABELS.to}, så summeras månaderna.`}
      <Caveat
        texts={[
          !dispute.isComplete && "Energi- och flödespris ingår inte.",
          describeAges([list], day)?.brief,
        ]}
      />
    </KeyFigure>
  );
}

function Refund({ dispute }: { readonly dispute: CapacityDispute }): ReactElement {
  const rows = stretchesIn(dispute).map(({ each, months, refund }) => ({
    name: capitalised(monthsInWords(months)),
    detail: `${listNames(each.lists)}: ${formatKronor(each.billedFees)} mot ${formatKronor(each.rightFees)}${months.length > 1 ? " i månaden" : ""}`,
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
  const day = lastDayIn(dispute, claimant.today);
  return (
    <>
      <Answer>
        <Headline dispute={dispute} day={day} />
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
      {lastBilled !== undefined && firstDayOf(lastBilled) > claimant.today && (
        <Message intent="warning" title="Summan omfattar månader som inte har börjat.">
          Ange den senast fakturerade månaden under {LABELS.to}.
        </Message>
      )}
      <OutdatedList lists={lists} day={day} />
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
