import { useState, type ReactElement } from "react";
import { isWeatherTable } from "../../input/temperatures/temperature-column";
import type { TableSource } from "../../jobs/sheets/sources";
import { RadioField } from "../ui/fields";
import { Stack } from "../ui/layout";
import { DegreeDayPanel } from "./degree-day-panel";
import { MeterPanel } from "./meter-panel";
import { SourcePicker } from "./source-picker";

const CONTENTS = { meter: "Mätvärden", weather: "Temperaturer" };

export function MeterView(): ReactElement {
  const [source, setSource] = useState<TableSource>();
  const [content, setContent] = useState<keyof typeof CONTENTS>("meter");
  const Panel = content === "meter" ? MeterPanel : DegreeDayPanel;
  const take = (next: TableSource | undefined): void => {
    setSource(next);
    if (next) setContent(isWeatherTable(next.rows) ? "weather" : "meter");
  };
  // The picker clears the source before each read, so one table's corrections never reach the next.
  return (
    <Stack>
      <SourcePicker value={source} onChange={take} takesMore={content === "weather"} />
      {source && (
        <Panel source={source}>
          <RadioField label="Innehåll" choices={CONTENTS} value={content} onChange={setContent} />
        </Panel>
      )}
    </Stack>
  );
}
