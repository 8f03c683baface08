import { BarController, BarElement, CategoryScale, Chart, Legend, LinearScale, Tooltip } from "chart.js";
import type { ChartData, Series } from "../../jobs/shared/chart";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Legend, Tooltip);

/** Told apart by lightness too, and visible on both themes. */
const COLOURS = ["#2f7fd1", "#e8833a", "#7cc4a4", "#a06cc4"];

type Bar = number | [from: number, to: number] | null;

const barsIn = ({ values, starts }: Series): Bar[] =>
  values.map((value, index) => {
    const start = starts?.[index];
    if (start === undefined) return value;
    return value === 0 ? null : [start, start + value];
  });

/** Returns a function that removes the chart. */
export function drawChart(
  canvas: HTMLCanvasElement,
  { labels, series, unit, isHorizontal, isSideBySide }: ChartData,
): () => void {
  const { color, fontFamily } = getComputedStyle(canvas);
  const ticks = { color, font: { family: fontFamily, size: 10 } };
  const categories = {
    stacked: !isSideBySide,
    grid: { display: false },
    ticks: { ...ticks, autoSkip: !isHorizontal && labels.length > 12 },
  };
  const amounts = {
    stacked: !isSideBySide,
    grid: { color: "#88888840" },
    ticks: { ...ticks, maxTicksLimit: isHorizontal ? 4 : 6, maxRotation: 0, precision: 0 },
    title: { display: true, text: unit, ...ticks, padding: 0 },
  };
  const chart = new Chart<"bar", Bar[]>(canvas, {
    type: "bar",
    data: {
      labels: [...labels],
      datasets: series.map((bars, index) => ({
        label: bars.name,
        data: barsIn(bars),
        backgroundColor: COLOURS[index],
      })),
    },
    options: {
      locale: "sv-SE",
      animation: false,
      maintainAspectRatio: false,
      indexAxis: isHorizontal ? "y" : "x",
      scales: isHorizontal ? { x: amounts, y: categories } : { x: categories, y: amounts },
      plugins: {
        legend: { display: series.length > 1, position: "bottom", labels: { ...ticks, boxWidth: 10 } },
      },
    },
  });
  return () => chart.destroy();
}
