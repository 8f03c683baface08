import { makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { RadioField } from "./fields";
import type { Bound } from "./form";
import { Stack } from "./layout";

const useStyles = makeStyles({
  // A field that gets the focus is scrolled clear of the answer at the lower edge.
  job: { "& input, & select, & textarea": { scrollMarginBottom: "150px" } },
});

interface JobSwitchProps<Job extends string> extends Bound<Job> {
  readonly label: string;
  /** By the name that the user sees. */
  readonly jobs: Readonly<Record<Job, ReactElement>>;
}

/** One of a view's jobs at a time. Those that have been shown stay mounted, so that nothing typed is lost. */
export function JobSwitch<Job extends string>({
  label,
  jobs,
  value,
  onChange,
}: JobSwitchProps<Job>): ReactElement {
  const styles = useStyles();
  const [opened, setOpened] = useState<readonly Job[]>([value]);
  if (!opened.includes(value)) setOpened([...opened, value]);
  const choices = Object.fromEntries(Object.keys(jobs).map((job) => [job, job])) as Record<Job, string>;
  return (
    <Stack>
      <RadioField label={label} choices={choices} value={value} onChange={onChange} />
      {opened.map((job) => (
        <div key={job} className={styles.job} hidden={job !== value}>
          <Stack>{jobs[job]}</Stack>
        </div>
      ))}
    </Stack>
  );
}
