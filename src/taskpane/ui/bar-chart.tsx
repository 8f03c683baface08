import { useEffect, useRef, useState, type ReactElement } from "react";
import type { ChartData } from "../../jobs/shared/chart";
import { Hint } from "./layout";

interface BarChartProps extends ChartData {
  readonly title: string;
  readonly height?: number;
}

function describe({ labels, series, unit, isSideBySide }: ChartData): string {
  if (isSideBySide)
    return series.map((one) => `${one.name}: ${describe({ labels, series: [one], unit })}`).join(". ");
  const totalAt = (index: number): number =>
    series.reduce((sum, { values }) => sum + (values[index] ?? 0), 0);
  return labels.map((label, index) => `${label}: ${Math.round(totalAt(index))} ${unit}`).join(", ");
}

/** The chart library is loaded when the first chart is drawn. */
export function BarChart({ title, height = 190, ...data }: BarChartProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hasFailed, setHasFailed] = useState(false);
  // As text, so that equal data does not redraw.
  const content = JSON.stringify(data);
  useEffect(() => {
    const drawn = import("./draw-chart").then(
      ({ drawChart }) =>
        isCurrent && canvas.current ? drawChart(canvas.current, JSON.parse(content) as ChartData) : undefined,
      () => setHasFailed(true),
    );
    let isCurrent = true;
    return () => {
      isCurrent = false;
      void drawn.then((remove) => remove?.());
    };
  }, [content]);
  if (hasFailed) return <Hint>Diagrammet kunde inte läsas in. Öppna panelen på nytt för att se det.</Hint>;
  return (
    <div style={{ position: "relative", height }}>
      <canvas ref={canvas} role="img" aria-label={`${title}. ${describe(data)}`} />
    </div>
  );
}
