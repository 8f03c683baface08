import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import type { Derivation } from "../../engine/capacity/derivation";
import { Hint } from "../ui/layout";
import { plotDays, type DayPlot } from "../../jobs/capacity/day-plot";

function describe({ across, counted, peaks, leftOut, billed }: DayPlot): string {
  const title = across === "date" ? "Effekt per dygn" : "Effekt mot utetemperatur";
  return `${title}. ${counted.length + peaks.length} dygn räknas och ${leftOut.length} räknas inte. ${billed[0]?.label}.`;
}

/** Nothing for a method that works from months. The chart library is loaded when it is first needed. */
export function DayChart({ derivation }: { readonly derivation: Derivation }): ReactElement | null {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hasFailed, setHasFailed] = useState(false);
  const plot = useMemo(() => plotDays(derivation), [derivation]);
  useEffect(() => {
    if (!plot) return undefined;
    let isCurrent = true;
    const drawn = import("./draw-days").then(
      ({ drawDays }) => (isCurrent && canvas.current ? drawDays(canvas.current, plot) : undefined),
      () => setHasFailed(true),
    );
    return () => {
      isCurrent = false;
      void drawn.then((remove) => remove?.());
    };
  }, [plot]);
  if (!plot) return null;
  if (hasFailed) return <Hint>Diagrammet kunde inte läsas in. Öppna panelen på nytt för att se det.</Hint>;
  return (
    <div style={{ position: "relative", height: 250 }}>
      <canvas ref={canvas} role="img" aria-label={describe(plot)} />
    </div>
  );
}
