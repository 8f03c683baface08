import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { Stack } from "../ui/layout";
import { Question } from "../ui/messages";
import { useIsShown, usePane, type JobId } from "../ui/pane-context";
import { JOBS } from "./jobs";

const useStyles = makeStyles({
  top: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalS },
  back: { minWidth: 0, flexShrink: 0 },
  title: { ...typographyStyles.subtitle2, margin: 0, outline: "none" },
});

interface JobPageProps {
  readonly job: JobId;
  readonly onBack: () => void;
  readonly onLeaveExample: () => void;
}

export function JobPage({ job, onBack, onLeaveExample }: JobPageProps): ReactElement {
  const styles = useStyles();
  const { isExample } = usePane();
  const isShown = useIsShown();
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that opened the job is hidden now, so the focus would be lost. A tab keeps its own.
  useEffect(() => {
    if (isShown && !document.activeElement?.matches("[role=tab]"))
      heading.current?.focus({ preventScroll: true });
  }, [isShown]);
  return (
    <Stack>
      <div className={styles.top}>
        <Button
          size="small"
          className={styles.back}
          aria-label="Alla uppgifter"
          title="Alla uppgifter"
          onClick={onBack}
        >
          ‹ Alla
        </Button>
        <h2 ref={heading} tabIndex={-1} className={styles.title}>
          {JOBS[job].title}
        </h2>
      </div>
      {isExample && (
        <Question intent="info" answers={{ "Använd mina egna": onLeaveExample }}>
          Ett exempel med påhittade uppgifter.
        </Question>
      )}
      {JOBS[job].view}
    </Stack>
  );
}
