import {
  Chart,
  Legend,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
  type ChartDataset,
  type Scale,
} from "chart.js";
import { monthOfDay, monthStarts } from "../../jobs/capacity/date-axis";
import type { DayPlot, PlotPoint } from "../../jobs/capacity/day-plot";

Chart.register(ScatterController, PointElement, LineElement, LinearScale, Legend, Tooltip);

type Layer = ChartDataset<"scatter", PlotPoint[]>;

const MOST_DATE_TICKS = 4;

const layer = (label: string, points: readonly PlotPoint[], colour: string, look: Partial<Layer>): Layer => ({
  label,
  data: [...points],
  backgroundColor: colour,
  borderColor: colour,
  ...look,
});

/** The first lies on top. They differ in shape as well as colour. */
function layers({ counted, leftOut, peaks, lines, billed }: DayPlot, ink: string): Layer[] {
  const stroke = { showLine: true, pointRadius: 0, borderWidth: 2, pointStyle: "line" } as const;
  return [
    layer(
      "Debiteras",
      billed,
      "#e8833a",
      billed.length === 1 ? { pointRadius: 7, pointStyle: "rectRot" } : { ...stroke, borderDash: [5, 3] },
    ),
    ...lines.map((ends, index) =>
      layer(index === 0 ? "Linje" : "", ends, ink, { ...stroke, borderWidth: 1.5 }),
    ),
    layer("Toppdygn", peaks, "#d13438", { pointRadius: 5, pointStyle: "triangle" }),
    layer("Räknas", counted, "#2f7fd1a0", { pointRadius: 2, borderWidth: 0 }),
    layer("Räknas inte", leftOut, "#909090", { pointRadius: 2.5, pointStyle: "crossRot" }),
  ].filter(({ data }) => data.length > 0);
}

function tickMonthStarts(axis: Scale): void {
  axis.ticks = monthStarts(axis.min, axis.max, MOST_DATE_TICKS).map((value) => ({ value }));
}

/** Returns a function that removes the chart. */
export function drawDays(canvas: HTMLCanvasElement, plot: DayPlot): () => void {
  const { color, fontFamily } = getComputedStyle(canvas);
  const text = { color, font: { family: fontFamily, size: 10 } };
  const axis = { grid: { color: "#88888840" }, ticks: { ...text, maxTicksLimit: 7, maxRotation: 0 } };
  const title = (name: string): object => ({ title: { display: true, text: name, ...text, padding: 0 } });
  const byDate = {
    ...axis,
    bounds: "data" as const,
    afterBuildTicks: tickMonthStarts,
    ticks: { ...axis.ticks, callback: (day: string | number) => monthOfDay(Number(day)) },
  };
  const chart = new Chart(canvas, {
    type: "scatter",
    data: { datasets: layers(plot, color) },
    options: {
      locale: "sv-SE",
      animation: false,
      maintainAspectRatio: false,
      scales: {
        x: plot.across === "date" ? byDate : { ...axis, ...title("Dygnets utetemperatur (°C)") },
        y: { ...axis, ...title(plot.unit), min: 0 },
      },
      plugins: {
        legend: {
          position: "bottom",
          labels: {
            ...text,
            usePointStyle: true,
            boxHeight: 7,
            padding: 8,
            filter: (item) => item.text !== "",
          },
        },
        tooltip: { callbacks: { label: ({ raw }) => (raw as PlotPoint).label } },
      },
    },
  });
  return () => chart.destroy();
}
