import type { ReactElement } from "react";
import { dayOf } from "../../engine/calendar";
import type { PriceList } from "../../engine/tariff/price-list";
import { describeAge } from "../price-lists/list-age";
import { Message } from "../ui/messages";

const MOST_NAMED = 3;

/** One message for those of several networks' lists that are from before this year. */
export function OutdatedLists({ lists }: { readonly lists: readonly PriceList[] }): ReactElement | false {
  const ages = lists.flatMap((list) => describeAge([list], dayOf(new Date().getFullYear(), 11, 31)) ?? []);
  const others = ages.length > MOST_NAMED ? [`Det gäller också ${ages.length - MOST_NAMED} till.`] : [];
  return (
    ages.length > 0 && (
      <Message intent="warning">{[...ages.slice(0, MOST_NAMED), ...others].join(" ")}</Message>
    )
  );
}
