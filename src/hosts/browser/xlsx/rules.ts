// Conditional formats, to and from a file.
import type { IConditionFormattingRule } from "@univerjs/preset-sheets-conditional-formatting";
import type { IStyleData } from "@univerjs/presets";
import { addressOf } from "../../../jobs/sheets/address";
import { areaOfRange } from "../book-data";
import { fileColour, type ColourReader } from "./colours";
import { escaped, find, findAll, isOff, isOn, tag, textIn, type Given, type XmlNode } from "./xml";

/** Univer's rules with plain words for its enums, which exist only when it runs. */
interface Threshold {
  readonly type: string;
  readonly value?: number | string;
}

interface Condition {
  readonly subType: string;
  readonly operator?: string;
  readonly value?: number | string | readonly number[];
  readonly isBottom?: boolean;
  readonly isPercent?: boolean;
}

interface Bar {
  readonly min: Threshold;
  readonly max: Threshold;
  readonly isGradient: boolean;
  readonly positiveColor: string;
  readonly nativeColor: string;
}

type Rule =
  | (Condition & { readonly type: "highlightCell"; readonly style: IStyleData })
  | { readonly type: "colorScale"; readonly config: { index: number; color: string; value: Threshold }[] }
  | { readonly type: "dataBar"; readonly isShowValue: boolean; readonly config: Bar }
  | { readonly type: "iconSet" };

/** Excel wants the formula behind each named test. `@` is the first cell, and `§` the text. */
const TESTS: Readonly<Record<string, string>> = {
  beginsWith: "LEFT(@,LEN(§))=§",
  endsWith: "RIGHT(@,LEN(§))=§",
  containsText: "NOT(ISERROR(SEARCH(§,@)))",
  notContainsText: "ISERROR(SEARCH(§,@))",
  containsBlanks: "LEN(TRIM(@))=0",
  notContainsBlanks: "LEN(TRIM(@))>0",
  containsErrors: "ISERROR(@)",
  notContainsErrors: "NOT(ISERROR(@))",
};

const PERIODS: Readonly<Record<string, string>> = {
  today: "INT(@)=TODAY()",
  yesterday: "INT(@)=TODAY()-1",
  tomorrow: "INT(@)=TODAY()+1",
  last7Days: "AND(TODAY()-INT(@)<=6,INT(@)<=TODAY())",
  thisWeek: "INT(@)-WEEKDAY(@)=TODAY()-WEEKDAY(TODAY())",
  lastWeek: "INT(@)-WEEKDAY(@)=TODAY()-WEEKDAY(TODAY())-7",
  nextWeek: "INT(@)-WEEKDAY(@)=TODAY()-WEEKDAY(TODAY())+7",
  thisMonth: "EOMONTH(@,0)=EOMONTH(TODAY(),0)",
  lastMonth: "EOMONTH(@,0)=EOMONTH(TODAY(),-1)",
  nextMonth: "EOMONTH(@,0)=EOMONTH(TODAY(),1)",
};

/** `§` and `¤` are the operands. */
const COMPARISONS: Readonly<Record<string, string>> = {
  equal: "@=§",
  notEqual: "@<>§",
  greaterThan: "@>§",
  greaterThanOrEqual: "@>=§",
  lessThan: "@<§",
  lessThanOrEqual: "@<=§",
  between: "AND(@>=MIN(§,¤),@<=MAX(§,¤))",
  notBetween: "OR(@<MIN(§,¤),@>MAX(§,¤))",
};

const filledIn = (pattern = "", ...parts: readonly string[]): string =>
  pattern.replace(/[@§¤]/g, (mark) => parts["@§¤".indexOf(mark)] ?? "");

export interface RuleWriting {
  styleNumber(style: IStyleData): number;
  /** `undefined` for one that the file cannot hold. */
  formula(formula: string): string | undefined;
  lose(): void;
}

function conditionInFile(rule: Condition, cell: string): [Given, ...formulas: string[]] {
  const { subType, operator = "", value = "" } = rule;
  if (subType === "formula") return [{ type: "expression" }, String(value)];
  if (subType === "number") return [{ type: "cellIs", operator }, ...[value || 0].flat().map(String)];
  if (subType === "timePeriod")
    return [{ type: subType, timePeriod: operator }, filledIn(PERIODS[operator], cell)];
  if (subType === "rank")
    return [{ type: "top10", percent: rule.isPercent, bottom: rule.isBottom, rank: Number(value) }];
  if (subType === "average") {
    if (!/Than/.test(operator)) return [{ type: "expression" }, ""];
    const aboveAverage = operator.startsWith("less") && "0";
    return [{ type: "aboveAverage", aboveAverage, equalAverage: operator.endsWith("Equal") }];
  }
  if (subType !== "text") return [{ type: subType }];
  const quoted = `"${String(value).replaceAll('"', '""')}"`;
  const test = TESTS[operator];
  if (!test) return [{ type: "cellIs", operator }, quoted];
  const named = test.includes("§") && {
    operator: operator.replace(/(notContains)Text/, "$1"),
    text: String(value),
  };
  return [{ type: operator, ...named }, filledIn(test, cell, quoted)];
}

function ruleInFile(rule: Rule, cell: string, common: Given, writing: RuleWriting): string | undefined {
  const threshold = ({ type, value }: Threshold): string =>
    tag("cfvo", {
      type,
      val: type !== "min" && type !== "max" && (writing.formula(String(value ?? 0)) ?? 0),
    });
  const colour = (css: string): string => tag("color", { rgb: fileColour(css) ?? "FFFFFFFF" });
  const graded = (given: Given, thresholds: readonly Threshold[], colours: readonly string[]): string =>
    tag(
      "cfRule",
      { type: rule.type, ...common },
      tag(rule.type, given, thresholds.map(threshold), colours.map(colour)),
    );

  if (rule.type === "iconSet") return undefined;
  if (rule.type === "colorScale")
    return graded(
      {},
      rule.config.map(({ value }) => value),
      rule.config.map(({ color }) => color),
    );
  if (rule.type === "dataBar")
    return graded(
      { showValue: !rule.isShowValue && "0" },
      [rule.config.min, rule.config.max],
      [rule.config.positiveColor],
    );
  const [given, ...typed] = conditionInFile(rule, cell);
  const formulas = typed.map((formula) => writing.formula(formula));
  if (formulas.includes(undefined)) return undefined;
  const written = formulas.map((formula) => tag("formula", {}, escaped(formula ?? "")));
  return tag("cfRule", { ...given, dxfId: writing.styleNumber(rule.style), ...common }, written);
}

export function rulesXml(rules: readonly IConditionFormattingRule[], writing: RuleWriting): string[] {
  return rules.map(({ ranges, rule, stopIfTrue }, index) => {
    const addresses = ranges.map((range) => addressOf(areaOfRange(range)));
    const [cell] = addresses[0]?.split(":") ?? [];
    const xml = cell && ruleInFile(rule, cell, { priority: index + 1, stopIfTrue }, writing);
    if (!xml) writing.lose();
    return xml ? tag("conditionalFormatting", { sqref: addresses.join(" ") }, xml) : "";
  });
}

export interface RuleReading {
  style(rule: XmlNode): IStyleData;
  colour: ColourReader;
  /** With its `=`, or `undefined` for one that cannot be calculated here. */
  formula(inFile: string): string | undefined;
}

function conditionFromFile(node: XmlNode, cell: string, reading: RuleReading): Condition | undefined {
  const { type = "", operator = "", text, timePeriod, ...given } = node.attributes;
  const operands = [...findAll(node, "formula"), ...findAll(node, "f")].map(textIn);
  const [first = ""] = operands;
  function byFormula(inFile: string): Condition | undefined {
    const value = reading.formula(inFile);
    return value === undefined ? undefined : { subType: "formula", value };
  }

  if (type === "uniqueValues" || type === "duplicateValues") return { subType: type };
  if (type === "timePeriod") return { subType: type, operator: timePeriod };
  if (type === "top10")
    return {
      subType: "rank",
      isBottom: isOn(given.bottom),
      isPercent: isOn(given.percent),
      value: Number(given.rank),
    };
  if (type === "aboveAverage" && !given.stdDev) {
    const side = isOff(given.aboveAverage) ? "lessThan" : "greaterThan";
    return { subType: "average", operator: isOn(given.equalAverage) ? `${side}OrEqual` : side };
  }
  if (TESTS[type]?.includes("§") === (text !== undefined))
    return { subType: "text", operator: type, ...(text !== undefined && { value: text }) };
  if (type !== "cellIs") return first ? byFormula(first) : undefined;
  const numbers = operands.map(Number);
  if (numbers.every(Number.isFinite))
    return { subType: "number", operator, value: numbers.length > 1 ? numbers : numbers[0] };
  if (/^(not)?equal$/i.test(operator) && /^"([^"]|"")*"$/.test(first))
    return { subType: "text", operator, value: first.slice(1, -1).replaceAll('""', '"') };
  return byFormula(filledIn(COMPARISONS[operator], cell, ...operands.map((operand) => `(${operand})`)));
}

function anyRuleFromFile(node: XmlNode, cell: string, reading: RuleReading): Rule | undefined {
  const thresholds = findAll(node, "cfvo").map(({ attributes: { type = "", val = "" } }): Threshold => {
    if (type === "min" || type === "max") return { type };
    const isNumber = type !== "formula" && Number.isFinite(Number(val));
    return isNumber ? { type, value: Number(val) } : { type: "formula", value: reading.formula(val) };
  });
  const colours = findAll(node, "color").map((colour) => reading.colour(colour) ?? "#FFFFFF");
  const [min, max] = thresholds;
  const { type } = node.attributes;
  if (type === "colorScale")
    return {
      type,
      config: thresholds.map((value, index) => ({ index, color: colours[index] ?? "", value })),
    };
  if (type === "dataBar" && min && max) {
    const config = { min, max, isGradient: true, positiveColor: colours[0] ?? "", nativeColor: "#FF0000" };
    return { type, isShowValue: !isOff(find(node, type)?.attributes.showValue), config };
  }
  const condition = conditionFromFile(node, cell, reading);
  return condition && { ...condition, type: "highlightCell", style: reading.style(node) };
}

/** `cell` is the first that it applies to. Gives `undefined` for a rule that cannot be shown here. */
export const ruleFromFile = (
  node: XmlNode,
  cell: string,
  reading: RuleReading,
): IConditionFormattingRule["rule"] | undefined =>
  anyRuleFromFile(node, cell, reading) as IConditionFormattingRule["rule"] | undefined;
