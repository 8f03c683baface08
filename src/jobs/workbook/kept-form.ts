import { FjvError } from "../../engine/error";
import { failureOf } from "../shared/faults";
import type { Workbook } from "./workbook";

const FORMAT = 1;

/** A form whose fields are kept in a setting: `{"format":1,"<field>":"<text>",…}`. A field is a text, a tick or texts by name. */
export interface KeptFields<Values> {
  readonly setting: string;
  readonly empty: Values;
  /** The other fields last until the pane is closed, as a confirmation should. */
  readonly stored: readonly (keyof Values & string)[];
  /** All that a field may hold, where it is a choice. */
  readonly choices?: Readonly<Record<string, object>>;
}

export interface KeptState<Values> {
  readonly values: Values;
  /** Why what is typed does not reach the workbook. */
  readonly fault?: FjvError;
}

function parsed(text: string | undefined): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text ?? "") as object) };
  } catch {
    return {};
  }
}

function isLike(value: unknown, usual: unknown): boolean {
  if (typeof usual !== "object") return typeof value === typeof usual;
  return (
    typeof value === "object" && !!value && Object.values(value).every((text) => typeof text === "string")
  );
}

/** A damaged field comes back empty. A newer setting is refused, so that it is not written over. */
function restore<Values>(
  { empty, stored, choices }: KeptFields<Values>,
  text: string | undefined,
): Partial<Values> {
  const content = parsed(text);
  if (typeof content.format === "number" && content.format > FORMAT)
    throw new FjvError(
      "Uppgifterna är sparade av en nyare version av FJV. Uppdatera tillägget för att se dem. Det du skriver här sparas inte.",
    );
  const isValid = ([key, value]: readonly [keyof Values & string, unknown]): boolean =>
    isLike(value, empty[key]) && (!choices?.[key] || Object.hasOwn(choices[key], String(value)));
  return Object.fromEntries(
    stored.map((key) => [key, content[key]] as const).filter(isValid),
  ) as Partial<Values>;
}

export class KeptForm<Values extends object> {
  private state: KeptState<Values>;
  private readonly listeners = new Set<() => void>();
  /** It wins over a setting that is read late. */
  private typed: Partial<Values> = {};
  /** What the setting holds. Nothing where it could not be read. */
  private saved?: string;
  /** The reading and the saves, one at a time. */
  settled: Promise<void>;

  /** Without a workbook nothing is stored. */
  constructor(
    private readonly fields: KeptFields<Values>,
    private readonly workbook?: Workbook,
  ) {
    this.state = { values: fields.empty };
    this.settled = this.load();
  }

  readonly current = (): KeptState<Values> => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  readonly set = (changes: Partial<Values>): void => {
    this.typed = { ...this.typed, ...changes };
    this.update({ values: { ...this.state.values, ...changes } });
    this.settled = this.settled.then(() => this.save());
  };

  private update(changes: Partial<KeptState<Values>>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  private textOf(values: Values): string {
    const entries = this.fields.stored.map((key) => [key, values[key]] as const);
    return JSON.stringify({ format: FORMAT, ...Object.fromEntries(entries) });
  }

  private async load(): Promise<void> {
    if (!this.workbook) return;
    try {
      const found = restore(this.fields, await this.workbook.loadSetting(this.fields.setting));
      const values = { ...this.fields.empty, ...found };
      this.saved = this.textOf(values);
      this.update({ values: { ...values, ...this.typed } });
    } catch (error) {
      this.update({ fault: failureOf(error) });
    }
  }

  private async save(): Promise<void> {
    const text = this.textOf(this.state.values);
    if (this.saved === undefined || text === this.saved) return;
    try {
      await this.workbook?.saveSetting(this.fields.setting, text);
      this.saved = text;
      if (this.state.fault) this.update({ fault: undefined });
    } catch (error) {
      this.update({ fault: failureOf(error) });
    }
  }
}

const FORMS = new WeakMap<Workbook, Map<string, unknown>>();

/** The workbook's one form of this kind, whichever job asks for it. */
export function keptFormOf<Values extends object>(
  workbook: Workbook,
  fields: KeptFields<Values>,
): KeptForm<Values> {
  const forms = FORMS.get(workbook) ?? new Map<string, unknown>();
  FORMS.set(workbook, forms);
  if (!forms.has(fields.setting)) forms.set(fields.setting, new KeptForm(fields, workbook));
  return forms.get(fields.setting) as KeptForm<Values>;
}
