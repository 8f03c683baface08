import { useState } from "react";

export interface Bound<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export interface Form<Values> {
  readonly values: Values;
  readonly set: (changes: Partial<Values>) => void;
  /** The props that tie a control to one value. */
  readonly bind: <Key extends keyof Values>(key: Key) => Bound<Values[Key]>;
}

export function useForm<Values extends object>(initial: Values): Form<Values> {
  const [values, setValues] = useState(initial);
  const set = (changes: Partial<Values>): void => setValues((current) => ({ ...current, ...changes }));
  return {
    values,
    set,
    bind: (key) => ({
      value: values[key],
      onChange: (value) => setValues((current) => ({ ...current, [key]: value })),
    }),
  };
}
