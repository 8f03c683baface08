import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  Title,
  Tooltip,
  type ChartConfiguration,
} from "chart.js";
import type { ChartData, Series } from "../../jobs/shared/chart";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Legend, Title, Tooltip);

/** Told apart by lightness too, and visible on both themes. */
const COLOURS = ["#2f7fd1", "#e8833a", "#7cc4a4", "#a06cc4", "#d9c34a", "#8a8a8a"];

type Bar = number | [from: number, to: number] | null;

const barsIn = ({ values, starts }: Series): Bar[] =>
  values.map((value, index) => {
    const start = starts?.[index];
    if (start === undefined) return value;
    return value === 0 ? null : [start, start + value];
  });

function configurationOf(
  { labels, series, unit, isHorizontal, isSideBySide }: ChartData,
  { color, fontFamily }: Pick<CSSStyleDeclaration, "color" | "fontFamily">,
  title?: string,
): ChartConfiguration<"bar", Bar[]> {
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
    title: { display: unit !== "", text: unit, ...ticks, padding: 0 },
  };
  return {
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
        title: { display: !!title, text: title, color, font: { family: fontFamily, size: 13 } },
        legend: { display: series.length > 1, position: "bottom", labels: { ...ticks, boxWidth: 10 } },
      },
    },
  };
}

/** Returns a function that removes the chart. */
export function drawChart(canvas: HTMLCanvasElement, data: ChartData): () => void {
  const chart = new Chart(canvas, configurationOf(data, getComputedStyle(canvas)));
  return () => chart.destroy();
}

export interface Frame {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** The picture's pixels for each of the frame's. */
  readonly scale: number;
}

/** The chart on white paper, in either theme, as Excel shows one. */
export function chartPicture(data: ChartData, { title, width, height, scale }: Frame): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const { options, ...rest } = configurationOf(data, { color: "#333333", fontFamily: "Arial" }, title);
  const chart = new Chart(canvas, {
    ...rest,
    options: { ...options, responsive: false, events: [], devicePixelRatio: scale, layout: { padding: 8 } },
  });
  // A copy, since a chart that is destroyed clears its canvas.
  const picture = Object.assign(document.createElement("canvas"), {
    width: canvas.width,
    height: canvas.height,
  });
  const paper = picture.getContext("2d") as CanvasRenderingContext2D;
  Object.assign(paper, { fillStyle: "#ffffff", strokeStyle: "#d9d9d9", lineWidth: 2 * scale });
  paper.fillRect(0, 0, picture.width, picture.height);
  paper.strokeRect(0, 0, picture.width, picture.height);
  paper.drawImage(canvas, 0, 0);
  chart.destroy();
  return picture;
}
