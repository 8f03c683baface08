import { Field, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Bound } from "./form";

export const LongTextField = ({
  label,
  hint,
  value,
  onChange,
}: Bound<string> & { readonly label: string; readonly hint?: string }): ReactElement => (
  <Field label={label} hint={hint}>
    <Textarea value={value} resize="vertical" rows={3} onChange={(_, data) => onChange(data.value)} />
  </Field>
);
