import { needsOf } from "../../../engine/charges";
import type { Need } from "../../../engine/charges/measures";
import { attempt, FjvError } from "../../../engine/error";
import { formatKronor, formatPercent } from "../../../engine/swedish";
import type { Draft } from "../form/draft";
import { listSoFar } from "../form/draft-table";
import { fitExample, type Fit } from "./fit-example";
import type { Trap, Trial } from "./traps";

export interface ExampleMessage {
  readonly intent: "info" | "success" | "warning" | "error";
  readonly text: string;
  /** Offered only where it gives the example's total with nothing else assumed. */
  readonly correction?: Trap;
}

function describeFit({ trap, winterShare }: Fit): string {
  const winter = winterShare && `${formatPercent(winterShare, 1)} av förbrukningen ligger i november–mars`;
  const conditions = [trap?.condition, winter].filter(Boolean).join(", och ");
  return winter
    ? `Det kan stämma, om ${conditions}. Fyll i exemplets vinterandel för ett säkert svar.`
    : `Det stämmer om ${conditions}.`;
}

export function exampleNeeds(draft: Draft): readonly Need[] {
  const list = listSoFar(draft);
  return list ? needsOf([list]) : ["effekt"];
}

/** What to say of the supplier's example. Nothing until it has a use and a total. */
export function reportOnExample(trial: Trial): ExampleMessage[] {
  if (!trial.example.use.trim() || !trial.example.total.trim()) return [];
  const verdict = attempt(() => fitExample(trial));
  if (verdict instanceof FjvError) return [{ intent: "error", text: verdict.reason }];
  const { total, computed, fits } = verdict;
  const [first] = fits;
  if (computed instanceof FjvError && !first) {
    const { problem, field } = computed.fields;
    const isLacking = problem === "missing" && field;
    return [
      isLacking
        ? { intent: "info", text: `Fyll i exemplets ${field}.` }
        : { intent: "error", text: computed.reason },
    ];
  }
  const result = computed instanceof FjvError ? computed.reason : `Listan ger ${formatKronor(computed)}`;
  if (first && !first.trap && !first.winterShare)
    return [{ intent: "success", text: `Exemplet stämmer. ${result}.` }];
  const warning = [
    computed instanceof FjvError ? result : `${result}, men exemplet ${formatKronor(total)}.`,
    !first &&
      "Inget av de vanliga felen förklarar skillnaden. Jämför priserna, nivåerna och månaderna med leverantörens lista.",
    fits.length > 1 && "Flera förklaringar passar, så se efter i leverantörens lista.",
  ];
  return [
    { intent: "warning", text: warning.filter(Boolean).join(" ") },
    ...fits.map((fit): ExampleMessage => ({
      intent: "info",
      text: describeFit(fit),
      correction: fit.winterShare ? undefined : fit.trap,
    })),
  ];
}
