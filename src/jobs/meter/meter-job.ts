import { FjvError } from "../../engine/error";
import { attemptSteps, type Steps } from "../../input/steps";
import type { Job } from "../shared/job";
import type { TableSource } from "../sheets/sources";
import { reviewMeters } from "./meter-review";
import { monthSheet } from "./month-sheet";
import { withPaneRemedy, type Review } from "./review";
import { reviewTemperatures } from "./weather-review";

export type ReviewInput =
  { readonly meters: TableSource; readonly site: string } | { readonly temperatures: TableSource };

function* run(input: ReviewInput): Steps<Review> {
  const review = yield* attemptSteps(
    "meters" in input ? reviewMeters(input.meters, input.site) : reviewTemperatures(input.temperatures),
  );
  if (review instanceof FjvError) throw withPaneRemedy(review);
  return review;
}

export const METER_JOB: Job<ReviewInput, Review> = { run, sheet: monthSheet };
