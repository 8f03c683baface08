import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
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
    display: "block",
    flexGrow: 1,
    minWidth: 0,
    textAlign: "left",
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS}`,
  },
  title: { display: "block", color: tokens.colorBrandForeground2 },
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
        <Button
          appearance="subtle"
          className={styles.job}
          aria-label={title}
          aria-description={about}
          onClick={() => onOpen(id, false)}
        >
          <span className={styles.title}>{title}</span>
          <span className={styles.about}>{about}</span>
        </Button>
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
