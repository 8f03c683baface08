import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../../jobs/shared/wording";
import { Buttons, withUnbrokenNumbers } from "../../ui/layout";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  item: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  button: { display: "block", width: "100%", textAlign: "left", padding: `${tokens.spacingVerticalXS} 0` },
  line: {
    display: "flex",
    justifyContent: "space-between",
    alignItems: "baseline",
    gap: tokens.spacingHorizontalS,
  },
  title: { color: tokens.colorBrandForeground2, overflowWrap: "anywhere" },
  amount: { ...typographyStyles.caption1, whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" },
  detail: {
    ...typographyStyles.caption1,
    display: "block",
    color: tokens.colorNeutralForeground3,
    overflowWrap: "anywhere",
  },
  flag: { ...typographyStyles.caption1Strong, display: "block", color: tokens.colorStatusDangerForeground2 },
});

export interface Picked {
  readonly title: string;
  readonly amount?: string;
  readonly detail?: string;
  /** What is wrong with it. */
  readonly flag?: string;
}

interface PickListProps<Item> {
  /** For a screen reader. */
  readonly label: string;
  readonly items: readonly Item[];
  readonly describe: (item: Item) => Picked;
  readonly onPick: (item: Item) => void;
  readonly first: number;
}

const MORE = 25;

/** Customers or invoices to open, a few at a time however many there are. */
export function PickList<Item>({ label, items, describe, onPick, first }: PickListProps<Item>): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(first);
  return (
    <>
      <ul className={styles.list} aria-label={label}>
        {items.slice(0, shown).map((item, index) => {
          const { title, amount, detail, flag } = describe(item);
          return (
            <li key={index} className={styles.item}>
              <Button appearance="subtle" className={styles.button} onClick={() => onPick(item)}>
                <span className={styles.line}>
                  <span className={styles.title}>{title}</span>{" "}
                  {amount && <span className={styles.amount}>{amount}</span>}
                </span>
                {detail && <span className={styles.detail}>{withUnbrokenNumbers(detail)}</span>}
                {flag && <span className={styles.flag}>{flag}</span>}
              </Button>
            </li>
          );
        })}
      </ul>
      {items.length > shown && (
        <Buttons>
          <Button size="small" onClick={() => setShown(shown + MORE)}>
            Visa fler ({counted(items.length - shown, "till", "till")})
          </Button>
        </Buttons>
      )}
    </>
  );
}
