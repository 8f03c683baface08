import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import {
  figureEdit,
  figureInTable,
  figuresOf,
  incomplete,
  listEdit,
  listHint,
  listKeyOf,
  sameBuilding,
} from "../../jobs/buildings/building-edits";
import type { Building, Buildings } from "../../jobs/buildings/buildings";
import type { Asked } from "../../jobs/shared/needs";
import type { TableEdit } from "../../jobs/workbook/table-edit";
import { SelectField, TextField } from "../ui/fields";
import { Columns, Hint, More } from "../ui/layout";
import { ListPicker } from "../ui/list-field";
import { usePane } from "../ui/pane-context";
import { chosenAmong } from "../ui/use-lists";

const SHOWN_AT_A_TIME = 5;
const MOST_IN_A_PICKER = 1000;

const useStyles = makeStyles({
  building: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: tokens.spacingVerticalXS },
  name: { ...typographyStyles.body1Strong, overflowWrap: "anywhere" },
});

interface Props {
  readonly buildings: Buildings;
  readonly write: (edit: (buildings: Buildings) => TableEdit) => void;
}

interface OneProps extends Props {
  readonly building: Building;
}

/** It is written to the table when the user leaves it or presses Enter. */
function Figure({ buildings, building, write, figure }: OneProps & { readonly figure: Asked }): ReactElement {
  const stored = figureInTable(buildings, building, figure);
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  const text = typed?.over === stored ? typed.text : stored;
  const save = (): void => {
    if (text !== stored) write((now) => figureEdit(now, sameBuilding(now, building), figure, text));
  };
  if (typed && typed.over !== stored) setTyped(undefined);
  return (
    <div onBlur={save} onKeyDown={({ key }) => key === "Enter" && save()}>
      <TextField
        label={figure.label}
        unit={figure.unit}
        value={text}
        onChange={(next) => setTyped({ text: next, over: stored })}
      />
    </div>
  );
}

function OneBuilding(props: OneProps): ReactElement {
  const styles = useStyles();
  const { choice } = usePane();
  const { building, write } = props;
  const choose = (key: string): void => {
    const chosen = chosenAmong(choice, key);
    if (chosen) write((now) => listEdit(now, [sameBuilding(now, building)], chosen, choice, choice.chosen));
  };
  return (
    <div role="group" aria-label={building.name} className={styles.building}>
      <div className={styles.name}>{building.name}</div>
      <Columns>
        <ListPicker
          label="Prislista"
          hint={listHint(building)}
          value={listKeyOf(building, choice)}
          onChange={choose}
        />
        {figuresOf(building).map((figure) => (
          <Figure key={figure.name} {...props} figure={figure} />
        ))}
      </Columns>
    </div>
  );
}

const keyOf = ({ index, name }: Building): string => `${index} ${name}`;

export const buildingChoices = (all: readonly Building[]): Record<string, string> =>
  Object.fromEntries(all.slice(0, MOST_IN_A_PICKER).map((building) => [keyOf(building), building.name]));

/** Also when rows have been added above it, if its name is its own. */
export function chosenBuilding(all: readonly Building[], key: string): Building | undefined {
  const [only, another] = all.filter(({ name }) => name === key.slice(key.indexOf(" ") + 1));
  return another ? all.find((building) => keyOf(building) === key) : only;
}

export function BuildingPicker({
  all,
  value,
  onChange,
  empty = "Välj fastighet",
}: {
  readonly all: readonly Building[];
  readonly value: string;
  readonly onChange: (key: string) => void;
  readonly empty?: string;
}): ReactElement {
  const chosen = chosenBuilding(all, value);
  return (
    <SelectField
      label="Fastighet"
      choices={{ "": empty, ...buildingChoices(all) }}
      value={chosen ? keyOf(chosen) : ""}
      onChange={onChange}
    />
  );
}

/** The lists and figures that the table lacks, and any building's on request. */
export function BuildingFields({
  estimates,
  ...props
}: Props & { readonly estimates: boolean }): ReactElement {
  const { all } = props.buildings;
  const lacking = useMemo(() => incomplete(props.buildings, estimates), [props.buildings, estimates]);
  // A building stays when it is complete, so that the fields do not move under the user's hand.
  const [begun, setBegun] = useState<readonly string[]>([]);
  const [picked, setPicked] = useState("");
  const next = new Set(lacking.slice(0, SHOWN_AT_A_TIME));
  const shown = all.filter((building) => next.has(building) || begun.includes(keyOf(building)));
  const other = chosenBuilding(all, picked);
  return (
    <>
      {shown.length > 0 && (
        <Hint>Det du fyller i här skrivs i tabellen. En effekt kan också uppskattas, under Fler val.</Hint>
      )}
      {shown.map((building) => (
        <div key={keyOf(building)} onFocus={() => setBegun([...new Set([...begun, keyOf(building)])])}>
          <OneBuilding {...props} building={building} />
        </div>
      ))}
      {lacking.length > next.size && (
        <Hint>{`${lacking.length - next.size} till saknar något. De visas efter hand, och kan också fyllas i direkt i bladet.`}</Hint>
      )}
      <More title="Ändra prislista eller effekt">
        <BuildingPicker
          all={all.filter((building) => !shown.includes(building))}
          value={picked}
          onChange={setPicked}
        />
        {other && !shown.includes(other) && <OneBuilding key={keyOf(other)} {...props} building={other} />}
      </More>
    </>
  );
}
