import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { newestOf } from "../../engine/tariff/price-history";
import { tariffName } from "../../engine/tariff/tariffs";
import type { Network } from "../../jobs/networks/networks";
import { ListPicker } from "../ui/list-field";
import { RadioField, SelectField, TextField } from "../ui/fields";
import type { Form } from "../ui/form";
import { Buttons, Columns, Hint } from "../ui/layout";
import { Message } from "../ui/messages";
import { describeField } from "../../jobs/scenario/new-lists";
import type { PriceField } from "../../jobs/scenario/price-fields";
import {
  GOALS,
  MODES,
  networkKey,
  NEWEST,
  type ScenarioDraft,
  type ScenarioValues,
} from "../../jobs/scenario/scenario-form";
import type { UnclearChange } from "../../jobs/scenario/typed-change";

interface Props {
  readonly form: Form<ScenarioValues>;
  readonly draft: ScenarioDraft;
}

const useStyles = makeStyles({ prices: { whiteSpace: "pre-line" } });

const HINTS = {
  changes: "5 är procent, +2 öre/kWh en höjning utan moms och =72 ett nytt pris.",
  prices: "Skriv det nya priset, eller en ändring som +2 eller 5 %.",
};

function nameNetwork({ versions }: Network): string {
  const list = newestOf(versions);
  const name = [list.places.join(", "), list.customerType === "alla" ? "" : `(${list.customerType})`]
    .join(" ")
    .trim();
  return list.places.length > 0 ? name : tariffName(list);
}

/** The unit that a bare number is taken in. */
function unitShown({ column, prices: [first] }: PriceField, text: string): string | undefined {
  if (/[\p{L}%]/u.test(text)) return undefined;
  return column && !text.trim().startsWith("=") ? "%" : first?.price.unit.symbol;
}

const typeInto = ({ form: { values, set }, draft: { mode } }: Props, label: string, text: string): void =>
  set({ mode, typed: { ...values.typed, [label]: text } });

function PriceFields(props: Props): ReactElement {
  const { fields, changed } = props.draft;
  return (
    <div className={useStyles().prices}>
      <Columns>
        {fields.map((field) => {
          const text = props.form.values.typed[field.label] ?? "";
          return (
            <TextField
              key={field.label}
              label={field.label}
              unit={unitShown(field, text)}
              hint={describeField(field, changed)}
              value={text}
              onChange={(next) => typeInto(props, field.label, next)}
            />
          );
        })}
      </Columns>
    </div>
  );
}

export function ChangeFields({
  networks,
  ...props
}: Props & { readonly networks: readonly Network[] }): ReactElement {
  const { form, draft } = props;
  const { values, bind, set } = form;
  const { mode, network, fields, posts, carrier } = draft;
  const names = Object.fromEntries(networks.map((each) => [networkKey(each), nameNetwork(each)]));
  return (
    <>
      {/* A number means another thing in another mode or network, so nothing typed is kept. */}
      <RadioField
        label="Pröva"
        choices={MODES}
        value={mode}
        onChange={(next) => set({ mode: next, typed: {} })}
      />
      {networks.length > 1 && (
        <SelectField
          label="Nät som ändras"
          choices={{ "": "Alla nät", ...names }}
          value={network ? networkKey(network) : ""}
          onChange={(next: string) => set({ network: next, typed: {} })}
        />
      )}
      {mode === "lists" && (
        <ListPicker
          label="Ny prislista"
          others={{ [NEWEST]: "Nyaste listan för varje nät" }}
          {...bind("against")}
        />
      )}
      {mode !== "lists" && fields.length > 0 && <Hint>{HINTS[mode]}</Hint>}
      {fields.length > 0 && <PriceFields {...props} />}
      <Columns>
        <SelectField label="Intäktsmål" choices={GOALS} {...bind("goal")} />
        {values.goal !== "none" && (
          <SelectField
            label="Bärs av"
            choices={Object.fromEntries(posts.map((post) => [post, post]))}
            {...bind("carrier")}
            value={carrier}
          />
        )}
      </Columns>
      {values.goal === "amount" && (
        <TextField
          label="Målintäkt per år"
          unit="kr"
          hint={network && "För alla kunder. Det valda nätet bär ändringen."}
          {...bind("revenue")}
        />
      )}
      {values.goal === "unchanged" && (
        <Hint>
          Höj till exempel effektavgiften och låt energi bära målet, så flyttas intäkt från rörligt till fast.
        </Hint>
      )}
    </>
  );
}

export function MeaningChoice({
  unclear,
  ...props
}: Props & { readonly unclear: UnclearChange }): ReactElement {
  return (
    <>
      <Message intent="warning">{unclear.reason}</Message>
      <Buttons>
        {unclear.meanings.map(({ label, text }) => (
          <Button key={label} onClick={() => typeInto(props, unclear.label, text)}>
            {label}
          </Button>
        ))}
        {unclear.meanings.length === 1 && (
          <Button onClick={() => props.form.set({ mode: "prices", typed: {} })}>Ange nya priser</Button>
        )}
      </Buttons>
    </>
  );
}
