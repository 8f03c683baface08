import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { withUnbrokenNumbers } from "./layout";

const useStyles = makeStyles({
  table: { ...typographyStyles.caption1, width: "100%", borderCollapse: "collapse" },
  cell: {
    padding: `${tokens.spacingVerticalXS} 0 ${tokens.spacingVerticalXS} ${tokens.spacingHorizontalSNudge}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    textAlign: "right",
    verticalAlign: "top",
    fontVariantNumeric: "tabular-nums",
  },
  value: { whiteSpace: "nowrap" },
  name: { paddingLeft: 0, textAlign: "left", fontWeight: "inherit", overflowWrap: "anywhere" },
  header: {
    color: tokens.colorNeutralForeground3,
    fontWeight: tokens.fontWeightSemibold,
    verticalAlign: "bottom",
  },
  total: { fontWeight: tokens.fontWeightBold },
  detail: { display: "block", color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightRegular },
});

export interface DataRow {
  readonly name: string;
  /** A line under the name, such as how the value was computed. */
  readonly detail?: string;
  readonly values: readonly ReactNode[];
  readonly isTotal?: boolean;
}

interface DataTableProps {
  /** For a screen reader. */
  readonly label: string;
  readonly headers: readonly string[];
  readonly rows: readonly DataRow[];
}

/** A name and up to three values a row, which is what 320 px can hold. */
export function DataTable({ label, headers, rows }: DataTableProps): ReactElement {
  const styles = useStyles();
  return (
    <table className={styles.table} aria-label={label}>
      <thead>
        <tr>
          {headers.map((header, index) => (
            <th
              key={index}
              scope="col"
              className={mergeClasses(styles.cell, index === 0 && styles.name, styles.header)}
            >
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, detail, values, isTotal }, index) => (
          <tr key={index} className={isTotal ? styles.total : undefined}>
            <th scope="row" className={mergeClasses(styles.cell, styles.name)}>
              {withUnbrokenNumbers(name)}
              {detail && <span className={styles.detail}>{withUnbrokenNumbers(detail)}</span>}
            </th>
            {values.map((value, column) => (
              <td key={column} className={mergeClasses(styles.cell, styles.value)}>
                {value}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
