import type { Range } from "../../input/values/cell";
import borasEnergi from "./boras-energi.json";
import eonMalmo from "./eon-malmo.json";
import gavleEnergi from "./gavle-energi.json";
import goteborgEnergi from "./goteborg-energi.json";
import jamtkraft from "./jamtkraft.json";
import karlstadsEnergi from "./karlstads-energi.json";
import kraftringen from "./kraftringen.json";
import oresundskraft from "./oresundskraft.json";
import stockholmExergi from "./stockholm-exergi.json";
import tekniskaVerken from "./tekniska-verken.json";
import telgeNat from "./telge-nat.json";
import vattenfallUppsala from "./vattenfall-uppsala.json";

/** Another supplier's model for businesses and blocks of flats, as the start of an own list. It never has an id. */
export interface Template {
  readonly supplier: string;
  readonly places: readonly string[];
  /** Which of the supplier's lists it is, where there are several. */
  readonly variant?: string;
  readonly year: number;
  readonly source: string;
  /** The prices were not read at the source. */
  readonly isSecondHand: boolean;
  /** The supplier says how yearly fees are spread over the months. */
  readonly isAccrualStated: boolean;
  readonly table: Range;
}

/** Only the pane imports these, which keeps them out of the functions' script. */
export const TEMPLATES: readonly Template[] = [
  stockholmExergi,
  goteborgEnergi,
  eonMalmo,
  vattenfallUppsala,
  tekniskaVerken,
  oresundskraft,
  kraftringen,
  telgeNat,
  gavleEnergi,
  jamtkraft,
  karlstadsEnergi,
  borasEnergi,
];
