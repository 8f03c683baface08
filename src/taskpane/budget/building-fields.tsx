import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { quote } from "../../input/values/text";
import { FigureField } from "../ui/figure-fields";
import { ListPicker } from "../ui/list-field";
import type { Bound } from "../ui/form";
import { Buttons, Columns } from "../ui/layout";
import type { BudgetDraft, BudgetValues, PlacedBuilding } from "../../jobs/budget/budget-form";
import { figureInTable, type BuildingEdit, type BuildingTable } from "../../jobs/budget/buildings";

const SHOWN_AT_A_TIME = 10;

const useStyles = makeStyles({
  building: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: tokens.spacingVerticalXS },
  name: { ...typographyStyles.body1Strong, overflowWrap: "anywhere" },
});

interface OneBuildingProps extends Bound<BuildingEdit> {
  readonly table: BuildingTable;
  readonly building: PlacedBuilding;
}

function OneBuilding({ table, building, value, onChange }: OneBuildingProps): ReactElement {
  const styles = useStyles();
  const { name, named, listName, asked } = building;
  return (
    <div role="group" aria-label={name} className={styles.building}>
      <div className={styles.name}>{name}</div>
      <Columns>
        <ListPicker
          label="Prislista"
          hint={!named && listName ? `${quote(listName)} är okänd eller passar flera.` : undefined}
          value={named?.chosen.key ?? ""}
          onChange={(listKey) => onChange({ ...value, listKey })}
        />
        {asked.map((figure) => (
          <FigureField
            key={figure.name}
            figure={figure}
            placeholder={figureInTable(table, building, figure.name)}
            value={value.figures ?? {}}
            onChange={(figures) => onChange({ ...value, figures })}
          />
        ))}
      </Columns>
    </div>
  );
}

/** Each building's list and figures. In a long table, those whose list is unknown come first. */
export function BuildingFields({
  draft: { table, buildings },
  value,
  onChange,
}: Bound<BudgetValues["edits"]> & { readonly draft: BudgetDraft }): ReactElement {
  const [count, setCount] = useState(SHOWN_AT_A_TIME);
  const rank = ({ list, listName }: PlacedBuilding): number =>
    buildings.length > SHOWN_AT_A_TIME && listName && !list ? 0 : 1;
  const shown = [...buildings.entries()].sort(([, a], [, b]) => rank(a) - rank(b)).slice(0, count);
  return (
    <>
      {shown.map(([index, building]) => (
        <OneBuilding
          key={index}
          table={table}
          building={building}
          value={value[index] ?? {}}
          onChange={(edit) => onChange({ ...value, [index]: edit })}
        />
      ))}
      {buildings.length > count && (
        <Buttons>
          <Button onClick={() => setCount(count + SHOWN_AT_A_TIME)}>Visa fler av {buildings.length}</Button>
        </Buttons>
      )}
    </>
  );
}
