import { readDailyMeans } from "../../input/temperatures/read-temperatures";
import { isSingle, rangeOf } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import type { Temperatures } from "./from-history";

/** `graddagar` as the daily methods read it. One cell holds no temperatures. */
export function readTemperatures(argument: Argument): Temperatures | undefined {
  if (isSingle(argument)) return undefined;
  const means = readDailyMeans(rangeOf(argument), "Graddagar");
  return new Map(means.flatMap(({ day, celsius }) => (celsius ? [[day, celsius] as const] : [])));
}
