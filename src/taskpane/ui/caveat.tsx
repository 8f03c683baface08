import { makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({ caveat: typographyStyles.caption1 });

/** What must not be missed by someone who reads only the key figure. */
export function Caveat({
  texts,
}: {
  readonly texts: readonly (string | false | undefined)[];
}): ReactElement | false {
  const styles = useStyles();
  const text = texts.filter(Boolean).join(" ");
  return (
    text !== "" && (
      <div className={styles.caveat}>
        <strong>Obs:</strong> {text}
      </div>
    )
  );
}
