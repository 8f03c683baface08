import type { CapacityMethod } from "../method";
import type { MethodName } from "../rule";
import { agreed } from "./agreed";
import { categoryHours } from "./category-hours";
import { meanPower } from "./mean-power";
import { peakDays } from "./peak-days";
import { signature } from "./signature";

/** A `MethodName` without its entry here does not compile. */
export const METHODS: Readonly<Record<MethodName, CapacityMethod>> = {
  medeleffekt: meanPower,
  kategorital: categoryHours,
  toppdygn: peakDays,
  effektsignatur: signature,
  avtalad: agreed,
};

export const methodsUsing = (...bases: CapacityMethod["basis"][]): MethodName[] =>
  (Object.keys(METHODS) as MethodName[]).filter((name) => bases.includes(METHODS[name].basis));
