export interface Series {
  readonly name: string;
  readonly values: readonly number[];
  /** Where each bar starts, if not at 0, as in a waterfall. */
  readonly starts?: readonly number[];
}

export interface ChartData {
  readonly labels: readonly string[];
  /** Several are stacked. */
  readonly series: readonly Series[];
  readonly unit: string;
  readonly isHorizontal?: boolean;
}
