import { Exact } from "../../engine/exact";
import { formatNumber, listInWords } from "../../engine/swedish";

/** `Effekten höjs för 5 och sänks för 1.`, from a count for each verb. */
export function movesInWords(subject: string, counts: Readonly<Record<string, number>>): string {
  const moves = Object.entries(counts).flatMap(([verb, count]) =>
    count > 0 ? [`${verb} för ${formatNumber(Exact.of(count), 0)}`] : [],
  );
  return moves.length > 0 ? `${subject} ${listInWords(moves)}.` : "";
}
