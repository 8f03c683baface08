import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { CustomerDocument, DocumentTable } from "../../jobs/shared/document";
import { DataTable } from "./data-table";
import { Hint, Stack, withUnbrokenNumbers } from "./layout";

const useStyles = makeStyles({
  paper: {
    padding: tokens.spacingHorizontalS,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    overflowWrap: "anywhere",
  },
  title: typographyStyles.body1Stronger,
  heading: typographyStyles.caption1Stronger,
  text: { ...typographyStyles.caption1, margin: 0 },
});

const FIGURES_ACROSS = 2;

/** The columns that the pane has no room for stand under the row's name. */
function NarrowTable({ label, headers, rows }: DocumentTable & { readonly label: string }): ReactElement {
  const rest = headers.slice(FIGURES_ACROSS + 1);
  return (
    <DataTable
      label={label}
      headers={headers.slice(0, FIGURES_ACROSS + 1)}
      rows={rows.map(([name = "", ...values]) => ({
        name,
        detail: rest.map((header, at) => `${header}: ${values[FIGURES_ACROSS + at]}`).join(". "),
        values: values.slice(0, FIGURES_ACROSS),
      }))}
    />
  );
}

/** A document as the customer will read it. */
export function DocumentPreview({ document }: { readonly document: CustomerDocument }): ReactElement {
  const styles = useStyles();
  const { title, subtitle, parts } = document;
  return (
    <article className={styles.paper} aria-label={title}>
      <Stack>
        <div className={styles.title}>{title}</div>
        {subtitle && <Hint>{subtitle}</Hint>}
        {parts.map(({ heading, table, paragraphs = [] }, at) => (
          <div key={at}>
            {heading && <div className={styles.heading}>{heading}</div>}
            {table && <NarrowTable label={heading ?? title} {...table} />}
            {paragraphs.map((text, line) => (
              <p key={line} className={styles.text}>
                {withUnbrokenNumbers(text)}
              </p>
            ))}
          </div>
        ))}
      </Stack>
    </article>
  );
}
