import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { JobId } from "../ui/pane-context";
import { GROUPS, JOB_IDS, JOBS } from "./jobs";

const useStyles = makeStyles({
  heading: {
    ...typographyStyles.caption1Strong,
    color: tokens.colorNeutralForeground3,
    margin: `${tokens.spacingVerticalS} 0 ${tokens.spacingVerticalXXS}`,
  },
  list: { listStyle: "none", margin: 0, padding: 0 },
  row: { display: "flex", alignItems: "center", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  job: {
    position: "relative",
    flexGrow: 1,
    minWidth: 0,
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS}`,
  },
  // The whole row can be clicked, while the button is named by its title alone.
  title: {
    fontWeight: tokens.fontWeightSemibold,
    "::after": { content: '""', position: "absolute", inset: 0 },
  },
  about: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3 },
  example: { minWidth: 0, flexShrink: 0 },
});

/** The first page: what each of the users can get done. */
export function JobList({
  onOpen,
}: {
  readonly onOpen: (job: JobId, isExample: boolean) => void;
}): ReactElement {
  const styles = useStyles();
  const row = (id: JobId): ReactElement => {
    const { title, about } = JOBS[id];
    return (
      <li key={id} className={styles.row}>
        <div className={styles.job}>
          <Link
            as="button"
            className={styles.title}
            aria-describedby={`about-${id}`}
            onClick={() => onOpen(id, false)}
          >
            {title}
          </Link>
          <span id={`about-${id}`} className={styles.about}>
            {about}
          </span>
        </div>
        <Button
          size="small"
          className={styles.example}
          aria-label={`Exempel: ${title}`}
          onClick={() => onOpen(id, true)}
        >
          Exempel
        </Button>
      </li>
    );
  };
  return (
    <>
      {GROUPS.map((group) => (
        <section key={group} aria-label={group}>
          <h2 className={styles.heading}>{group}</h2>
          <ul className={styles.list}>{JOB_IDS.filter((id) => JOBS[id].group === group).map(row)}</ul>
        </section>
      ))}
    </>
  );
}
