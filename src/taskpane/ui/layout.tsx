import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Children as Nodes, type ReactElement, type ReactNode } from "react";
import { withPaneAdvice } from "../../jobs/shared/pane-advice";
import { unbroken } from "../../jobs/shared/wording";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalMNudge, minWidth: 0 },
  heading: { ...typographyStyles.subtitle2, margin: `${tokens.spacingVerticalS} 0 0` },
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: tokens.spacingHorizontalS,
    alignItems: "start",
  },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
  hint: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    margin: 0,
    overflowWrap: "anywhere",
  },
  summary: {
    cursor: "pointer",
    color: tokens.colorBrandForeground2,
    padding: `${tokens.spacingVerticalXS} 0`,
  },
  details: { paddingTop: tokens.spacingVerticalS },
  figure: {
    padding: tokens.spacingHorizontalM,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorBrandBackground2,
    overflowWrap: "anywhere",
  },
  amount: { ...typographyStyles.title3, display: "block" },
  stale: { opacity: 0.5 },
});

interface Children {
  readonly children?: ReactNode;
}

const ISO_DATE = /(\b\d{4}-\d\d(?:-\d\d)?\b)/;

/** A line would otherwise break at a date's hyphens. */
const withWholeDates = (text: string): ReactNode =>
  text.split(ISO_DATE).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} style={{ whiteSpace: "nowrap" }}>
        {part}
      </span>
    ),
  );

/** All running text passes here: advice names the pane's controls, and no line breaks inside a figure. */
export const withUnbrokenNumbers = (children: ReactNode): ReactNode =>
  Nodes.map(children, (child) =>
    typeof child === "string" ? withWholeDates(unbroken(withPaneAdvice(child))) : child,
  );

export const Stack = ({ children }: Children): ReactElement => (
  <div className={useStyles().stack}>{children}</div>
);
export const Columns = ({ children }: Children): ReactElement => (
  <div className={useStyles().columns}>{children}</div>
);
export const Buttons = ({ children }: Children): ReactElement => (
  <div className={useStyles().buttons}>{children}</div>
);
export const Hint = ({ children }: Children): ReactElement => (
  <p className={useStyles().hint}>{withUnbrokenNumbers(children)}</p>
);

export function Section({ title, children }: Children & { readonly title: string }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.stack}>
      <h2 className={styles.heading}>{title}</h2>
      {children}
    </div>
  );
}

/** Folded away until it is asked for. */
export function More({ title, children }: Children & { readonly title: string }): ReactElement {
  const styles = useStyles();
  return (
    <details>
      <summary className={styles.summary}>{title}</summary>
      <div className={styles.details}>
        <Stack>{children}</Stack>
      </div>
    </details>
  );
}

/** The answer that a view is there to give. */
export function KeyFigure({
  label,
  value,
  children,
}: Children & { readonly label: string; readonly value: string }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.figure} role="status">
      {label}
      <strong className={styles.amount}>{value}</strong>
      {withUnbrokenNumbers(children)}
    </div>
  );
}

/** Keeps a result in place, dimmed and out of reach, while the next one is computed. */
export function Stale({ isStale, children }: Children & { readonly isStale: boolean }): ReactElement {
  const styles = useStyles();
  return (
    <div className={isStale ? styles.stale : undefined} aria-busy={isStale} inert={isStale}>
      <Stack>{children}</Stack>
    </div>
  );
}
