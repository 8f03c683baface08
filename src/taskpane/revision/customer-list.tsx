import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { RevisedCustomer } from "../../functions/revision/result";
import { DerivationSteps } from "../capacity/derivation-steps";
import { derivationOf, describeMove } from "../../jobs/revision/customer-lines";
import { Buttons, Hint, Stack } from "../ui/layout";
import { signedAmount, unbroken } from "../../jobs/shared/wording";
import { costChange, customerLabel } from "../../jobs/revision/revision-run";

const PAGE = 5;

const useStyles = makeStyles({
  list: { ...typographyStyles.caption1, listStyleType: "none", margin: 0, padding: 0 },
  item: { padding: `${tokens.spacingVerticalXS} 0`, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  line: {
    display: "flex",
    justifyContent: "space-between",
    alignItems: "baseline",
    gap: tokens.spacingHorizontalS,
  },
  name: { overflowWrap: "anywhere" },
  amount: { whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" },
  derivation: {
    margin: `${tokens.spacingVerticalS} 0`,
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: `2px solid ${tokens.colorBrandStroke2}`,
  },
});

function CustomerItem({ customer }: { readonly customer: RevisedCustomer }): ReactElement {
  const styles = useStyles();
  const [isOpen, setIsOpen] = useState(false);
  const derived = derivationOf(customer);
  const change = costChange(customer);
  return (
    <li className={styles.item}>
      <div className={styles.line}>
        {!derived ? (
          <strong className={styles.name}>{customerLabel(customer)}</strong>
        ) : (
          <Link as="button" className={styles.name} aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
            {customerLabel(customer)}
          </Link>
        )}
        {change && <span className={styles.amount}>{unbroken(`${signedAmount(change, 0)} kr`)}</span>}
      </div>
      <Hint>{describeMove(customer)}</Hint>
      {isOpen && derived && (
        <div className={styles.derivation}>
          <Stack>
            <DerivationSteps derived={derived} />
          </Stack>
        </div>
      )}
    </li>
  );
}

interface CustomerListProps {
  /** For a screen reader. */
  readonly label: string;
  readonly customers: readonly RevisedCustomer[];
}

/** A few at a time. A name opens that customer's derivation. */
export function CustomerList({ label, customers }: CustomerListProps): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <ul className={styles.list} aria-label={label}>
        {customers.slice(0, shown).map((customer) => (
          <CustomerItem key={customer.rowNumber} customer={customer} />
        ))}
      </ul>
      {customers.length > shown && (
        <Buttons>
          <Button size="small" onClick={() => setShown(shown + 4 * PAGE)}>
            Visa fler
          </Button>
        </Buttons>
      )}
    </>
  );
}
