import type { ReactElement } from "react";
import type { RevisionChoices } from "../../jobs/revision/revision-input";
import { CheckField, TextField } from "./fields";
import type { Form } from "./form";

/** The rarer choices of a revision, in the revision and in the notices. */
export const RevisionOptions = ({ values, bind }: Form<RevisionChoices>): ReactElement => (
  <>
    {values.weather === "degreeDays" && (
      <TextField
        label="Varmvattenandel"
        unit="%"
        hint="Tomt: skattas ur juni–augusti."
        {...bind("hotWater")}
      />
    )}
    <TextField label="År i underlag" placeholder="Enligt prislistan" {...bind("years")} />
    <CheckField label="Topparna stämmer" {...bind("allowSpikes")} />
  </>
);
