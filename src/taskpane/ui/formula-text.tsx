import { useEffect, useState, type ReactElement } from "react";
import { formulaAsTyped, type Call } from "../../jobs/sheets/formula";
import { usePane } from "./pane-context";

/** Writes a formula as this user would type it. Swedish syntax is assumed until the workbook has answered. */
export function FormulaText({ call }: { readonly call: Call }): ReactElement {
  const { workbook } = usePane();
  const [hasDecimalComma, setHasDecimalComma] = useState(true);
  useEffect(() => {
    workbook.hasDecimalComma().then(setHasDecimalComma, () => undefined);
  }, [workbook]);
  return <code style={{ overflowWrap: "anywhere" }}>{formulaAsTyped(call, hasDecimalComma)}</code>;
}
