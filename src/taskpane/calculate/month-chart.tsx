import type { ReactElement } from "react";
import { costByMonth } from "../../jobs/shared/chart";
import { BarChart } from "../ui/bar-chart";

export const MonthChart = ({
  months,
}: {
  readonly months: Parameters<typeof costByMonth>[0];
}): ReactElement => <BarChart title="Kostnad per månad" {...costByMonth(months)} />;
