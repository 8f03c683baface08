const TEXT = /"[^"]*"|'[^']*'/;
const ARRAY = /\{[^}]*\}/;
const WORD = /[\p{L}_$][\p{L}\d_.$]*/u;
const DECIMAL = /\d+,\d+/;
const TOKEN = new RegExp([TEXT, ARRAY, WORD, DECIMAL, /[^]/].map(({ source }) => source).join("|"), "gu");

const BOOLEANS: Readonly<Record<string, string>> = { SANT: "TRUE", FALSKT: "FALSE" };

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
  const isSwedish = !tokens.includes(",") && (tokens.includes(";") || hasDecimalOutsideCalls(tokens));
  return isSwedish ? tokens.map(translate).join("") : formula;
}
