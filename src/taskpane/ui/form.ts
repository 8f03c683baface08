import { useState } from "react";

export interface Bound<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** Changes that build on other values are a function, since a table that is read late meets a newer form. */
type Changes<Values> = Partial<Values> | ((current: Values) => Partial<Values>);

export interface Form<Values> {
  readonly values: Values;
  readonly set: (changes: Changes<Values>) => void;
  /** The props that tie a control to one value. */
  readonly bind: <Key extends keyof Values>(key: Key) => Bound<Values[Key]>;
}

export function useForm<Values extends object>(initial: Values): Form<Values> {
  const [values, setValues] = useState(initial);
  const set = (changes: Changes<Values>): void =>
    setValues((current) => ({ ...current, ...(typeof changes === "function" ? changes(current) : changes) }));
  return {
    values,
    set,
    bind: (key) => ({
      value: values[key],
      onChange: (value) => setValues((current) => ({ ...current, [key]: value })),
    }),
  };
}
