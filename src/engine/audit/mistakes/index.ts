import type { Mistake } from "../mistake";
import { doubleVat } from "./double-vat";
import { minimumNotApplied } from "./minimum-not-applied";
import { missingFlow } from "./missing-flow";
import { missingPost } from "./missing-post";
import { missingVat } from "./missing-vat";
import { previousList } from "./previous-list";
import { printedPrice } from "./printed-price";
import { roundedCapacity } from "./rounded-capacity";
import { wrongLevel } from "./wrong-level";
import { wrongSeason } from "./wrong-season";
import { wrongUnit } from "./wrong-unit";
import { yearlyFee } from "./yearly-fee";

export const MISTAKES: readonly Mistake[] = [
  wrongSeason,
  wrongLevel,
  missingVat,
  doubleVat,
  wrongUnit,
  minimumNotApplied,
  roundedCapacity,
  previousList,
  yearlyFee,
  missingFlow,
  printedPrice,
  missingPost,
];
