import { useState, type ReactElement } from "react";
import { isWeatherTable } from "../../input/temperatures/temperature-column";
import { RadioField } from "../ui/fields";
import { Section, Stack } from "../ui/layout";
import type { TableSource } from "../sheets/sources";
import { DegreeDayPanel } from "./degree-day-panel";
import { MeterPanel } from "./meter-panel";
import { SourcePicker } from "./source-picker";

const CONTENTS = { meter: "Mätvärden", weather: "Temperaturer" };

function Reading({ source }: { readonly source: TableSource }): ReactElement {
  const [content, setContent] = useState<keyof typeof CONTENTS>(() =>
    isWeatherTable(source.rows) ? "weather" : "meter",
  );
  return (
    <Section title="Tolkning">
      <RadioField label="Innehåll" choices={CONTENTS} value={content} onChange={setContent} />
      {content === "meter" ? <MeterPanel source={source} /> : <DegreeDayPanel source={source} />}
    </Section>
  );
}

export function MeterView(): ReactElement {
  const [source, setSource] = useState<TableSource>();
  // The picker clears the source before each read, so one table's corrections never reach the next.
  return (
    <Stack>
      <SourcePicker value={source} onChange={setSource} />
      {source && <Reading source={source} />}
    </Stack>
  );
}
