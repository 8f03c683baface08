const TEXT = /"[^"]*"|'[^']*'/;
const ARRAY = /\{[^}]*\}/;
const WORD = /[\p{L}_$][\p{L}\d_.$]*/u;
const DECIMAL = /\d+,\d+/;
const TOKEN = new RegExp([TEXT, ARRAY, WORD, DECIMAL, /[^]/].map(({ source }) => source).join("|"), "gu");

const BOOLEANS: Readonly<Record<string, string>> = { SANT: "TRUE", FALSKT: "FALSE" };

/** The commonest of Excel's own functions that have another name in Swedish. */
const FUNCTIONS: Readonly<Record<string, string>> = {
  ANTAL: "COUNT",
  "ANTAL.OM": "COUNTIF",
  AVRUNDA: "ROUND",
  DATUM: "DATE",
  ELLER: "OR",
  IDAG: "TODAY",
  LETARAD: "VLOOKUP",
  MEDEL: "AVERAGE",
  OCH: "AND",
  OM: "IF",
  OMFEL: "IFERROR",
  PASSA: "MATCH",
  SUMMA: "SUM",
  "SUMMA.OM": "SUMIF",
  XLETAUPP: "XLOOKUP",
};

const englishCall = (token: string, index: number, tokens: readonly string[]): string | undefined =>
  tokens[index + 1] === "(" ? FUNCTIONS[token.toUpperCase()] : undefined;

const isDecimal = (token: string): boolean => /^\d+,\d+$/.test(token);

/** A comma inside a call may part two arguments, but outside every call it can only be a decimal comma. */
function hasDecimalOutsideCalls(tokens: readonly string[]): boolean {
  const isCall: boolean[] = [];
  return tokens.some((token, index) => {
    if (token === "(") isCall.push(WORD.test(tokens[index - 1] ?? ""));
    if (token === ")") isCall.pop();
    return isDecimal(token) && !isCall.includes(true);
  });
}

function translate(token: string): string {
  if (token === ";") return ",";
  if (isDecimal(token)) return token.replace(",", ".");
  if (token.startsWith("{")) return `{${(token.slice(1, -1).match(TOKEN) ?? []).map(inArray).join("")}}`;
  return BOOLEANS[token.toUpperCase()] ?? token;
}

/** A semicolon parts an array's rows in both syntaxes, and Swedish parts its columns with a backslash. */
const inArray = (token: string): string => (token === "\\" ? "," : token === ";" ? ";" : translate(token));

/** A formula that is plainly written for Swedish Excel, in English syntax. Any other is left as it is. */
export function inEnglishSyntax(formula: string): string {
  const tokens: readonly string[] = formula.match(TOKEN) ?? [];
  const isSwedish =
    !tokens.includes(",") &&
    (tokens.includes(";") || tokens.some(englishCall) || hasDecimalOutsideCalls(tokens));
  return isSwedish
    ? tokens.map((token, index) => englishCall(token, index, tokens) ?? translate(token)).join("")
    : formula;
}
