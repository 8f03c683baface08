import type { ReactElement } from "react";
import type { FjvError } from "../../engine/error";
import { reasonWithAddress, type NamedSources } from "../../jobs/shared/faults";
import { Message } from "./messages";

export const TableFault = ({
  error,
  sources,
}: {
  readonly error: FjvError;
  readonly sources: NamedSources;
}): ReactElement => <Message intent="error">{reasonWithAddress(error, sources)}</Message>;
