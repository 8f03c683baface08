import type { ReactElement } from "react";
import { TextField } from "./fields";
import type { Bound } from "./form";
import type { Asked, Figures } from "../../jobs/shared/needs";

interface FigureFieldProps extends Bound<Figures> {
  readonly figure: Asked;
  /** In place of the figure's own. */
  readonly label?: string;
  /** What applies while the field is empty. */
  readonly placeholder?: string;
}

export const FigureField = ({
  figure,
  label,
  placeholder,
  value,
  onChange,
}: FigureFieldProps): ReactElement => (
  <TextField
    label={label ?? figure.label}
    unit={figure.unit}
    hint={figure.measure?.kind === "peak" ? "I kWh, eller en andel som 3 %." : undefined}
    placeholder={placeholder}
    value={value[figure.name] ?? ""}
    onChange={(text) => onChange({ ...value, [figure.name]: text })}
  />
);

export const FigureFields = ({
  asked,
  ...bound
}: { readonly asked: readonly Asked[] } & Bound<Figures>): ReactElement => (
  <>
    {asked.map((figure) => (
      <FigureField key={figure.name} figure={figure} {...bound} />
    ))}
  </>
);
